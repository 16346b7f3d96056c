# A wave runs around a bump that stays dry (paper 2, section 5.5).
version: 1
title: Wave over a bump
gravity: 1
define:
  bump: 5 * exp(-25 * (x^2 + y^2))
  water: max(0, exp(-25 * (x + 0.5)^2) + 2 - bump)
mesh:
  rectangle: { x: [-1, 1], y: [-1, 1], cells: [64, 64] }
bed: bump
initial:
  depth: water
  u: "water > 2 ? 1 : 0"
boundaries: { default: periodic }
scheme: { degree: 3, nodes: legendre }
time: { end: 1 }
output: { diagnostics: 0.25 }
