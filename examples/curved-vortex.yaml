# The vortex of vortex.yaml on the curved mesh of Wu, Kubatko and Chan, with their modal scheme.
version: 1
title: Translating vortex on curved triangles
gravity: 2
define:
  warpedX: x + 2 * cos(pi * x / 20) * cos(1.5 * pi * y / 10)
  swirl0: 5 / (2 * pi) * exp(1 - x^2 - y^2)
  swirl: 5 / (2 * pi) * exp(1 - (x - t)^2 - y^2)
mesh:
  rectangle: { x: [-10, 10], y: [-5, 5], cells: [32, 16] }
  warp:
    x: warpedX
    y: y + sin(2 * pi * warpedX / 20) * cos(pi * y / 10)
initial:
  depth: 1 - swirl0^2 / 8
  u: 1 - swirl0 * y
  v: swirl0 * x
boundaries: { default: periodic }
scheme: { method: modal, degree: 3 }
time: { end: 0.5 }
output: { diagnostics: 0.05 }
exact:
  depth: 1 - swirl^2 / 8
  u: 1 - swirl * y
  v: swirl * (x - t)
