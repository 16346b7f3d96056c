# A smooth vortex of strength 5 carried along x at 1 m/s, on a curved mesh (paper 1, section 4.2).
# --set mesh.warp=null gives straight elements.
version: 1
title: Translating vortex
gravity: 2
define:
  warped: x + 2 * cos(pi * x / 20) * cos(1.5 * pi * y / 10)
  spin0: 5 / (2 * pi) * exp(1 - x^2 - y^2)
  spin: 5 / (2 * pi) * exp(1 - (x - t)^2 - y^2)
mesh:
  rectangle: { x: [-10, 10], y: [-5, 5], cells: [32, 16] }
  warp:
    x: warped
    y: y + sin(2 * pi * warped / 20) * cos(pi * y / 10)
initial: { depth: 1 - spin0^2 / 8, u: 1 - spin0 * y, v: spin0 * x }
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none }
time: { end: 0.5 }
exact: { depth: 1 - spin^2 / 8, u: 1 - spin * y, v: spin * (x - t) }
