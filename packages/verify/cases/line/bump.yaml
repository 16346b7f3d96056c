# Steady flow over a bump with no friction, from SWASHES (Delestre et al. 2013). This one has a hydraulic jump.
version: 1
title: Flow over a bump
equations: channel
mesh:
  interval: { x: [0, 25], cells: 200 }
bed: max(0, 0.2 - 0.05 * (x - 10)^2)
initial: { level: 0.33 }
boundaries:
  left: { discharge: 0.18 }
  right: { level: 0.33 }
time: { end: 600, steady: 1e-5 }
