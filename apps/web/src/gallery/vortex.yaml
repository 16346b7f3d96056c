# A smooth vortex rides a current twice around a periodic box.
# It is an exact solution for g = 2.
title: Travelling vortex
gravity: 2
define:
  moved: x - t - 12 * floor((x - t + 6) / 12)
  swirl: 5 / (2 * pi) * exp(1 - x^2 - y^2)
  later: 5 / (2 * pi) * exp(1 - moved^2 - y^2)
mesh:
  rectangle: { x: [-6, 6], y: [-3.5, 3.5], cells: [19, 11] }
initial: { depth: 1 - swirl^2 / 8, u: 1 - swirl * y, v: swirl * x }
boundaries: { default: periodic }
scheme: { degree: 4, limiter: none }
time: { end: 24 }
exact: { depth: 1 - later^2 / 8, u: 1 - later * y, v: later * moved }
output:
  gauges:
    every: 0.05
    points: { path: [3, 0] }
