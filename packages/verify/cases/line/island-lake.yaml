# Still water around an island, after Wu, Trask and Chan, section 5.1. The shorelines, x = ±1/8, lie on faces.
version: 1
title: Lake around an island
equations: channel
define:
  island: max(0, 2 - 20 * (x - 1 / 8) * (x + 1 / 8))
mesh:
  interval: { x: [-1, 1], cells: 128 }
bed: island
initial: { level: 2 }
boundaries: { default: periodic }
scheme: { degree: 3, limiter: element }
time: { end: 1, integrator: ssp-rk2 }
