# A smooth vortex of strength 5 carried along x at 1 m/s, after Wu, Kubatko and Chan, section 4.2.
# It solves the equations only with g = 2, and with exp(1 - r²) in the velocity where the paper prints
# its square. Double the cells to see the order of convergence.
version: 1
title: Translating vortex
gravity: 2
mesh:
  rectangle: { x: [-10, 10], y: [-5, 5], cells: [32, 16] }
initial:
  depth: 1 - 25 / (32 * pi^2) * exp(2 * (1 - x^2 - y^2))
  u: 1 - 5 / (2 * pi) * exp(1 - x^2 - y^2) * y
  v: 5 / (2 * pi) * exp(1 - x^2 - y^2) * x
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none }
time: { end: 0.5 }
exact:
  depth: 1 - 25 / (32 * pi^2) * exp(2 * (1 - (x - t)^2 - y^2))
  u: 1 - 5 / (2 * pi) * exp(1 - (x - t)^2 - y^2) * y
  v: 5 / (2 * pi) * exp(1 - (x - t)^2 - y^2) * (x - t)
