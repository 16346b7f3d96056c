# Still water around an island, after Wu, Trask and Chan, section 5.1. The shorelines, x = ±1/8, lie on faces.
# As in the paper, dry ground holds a film of 1e-14 m.
version: 1
title: Lake around an island
equations: channel
define:
  island: max(0, 2 - 20 * (x - 1 / 8) * (x + 1 / 8))
mesh:
  interval: { x: [-1, 1], cells: 128 }
bed: island
initial:
  depth: max(1e-14, 2 - island)
boundaries: { default: periodic }
scheme: { degree: 3, limiter: element }
time: { end: 1, integrator: ssp-rk2 }
