# A flow with jumps over the bed and curved mesh of paper 1's lake. The level and velocity are not periodic, so the
# faces on the sides see jumps from the start. --set scheme.surfaceFlux=entropy-conservative removes the penalty.
version: 1
title: Entropy balance
define:
  warped: x + 0.2 * cos(pi * x / 2) * cos(1.5 * pi * y / 2)
mesh:
  rectangle: { x: [-1, 1], y: [-1, 1], cells: [8, 8] }
  warp:
    x: warped
    y: y + 0.2 * sin(pi * warped) * cos(pi * y / 2)
bed: 0.1 * sin(2 * pi * x) * cos(2 * pi * y) + 0.5
initial:
  level: "2 + 0.05 * x + (x^2 + y^2 < 0.2 ? 0.2 : 0)"
  u: 0.5 + 0.2 * y
  v: 0.3 * sin(2 * x + y)
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none }
time: { end: 0.5 }
output: { diagnostics: 0.005 }
