# Ritter's dam break: 1 m of water is released at x = 0 onto a dry, flat bed without friction.
# The front runs at 2 sqrt(g), and the rarefaction runs back at sqrt(g).
version: 1
title: Ritter's dam break
mesh:
  rectangle: { x: [-20, 30], y: [0, 5], cells: [100, 10] }
initial:
  depth: "x < 0 ? 1 : 0"
time: { end: 4 }
output:
  gauges:
    every: 0.05
    points: { dam: [0, 2.5], downstream: [10, 2.5] }
exact:
  depth: "x < -sqrt(g) * t ? 1 : max(0, 2 * sqrt(g) - x / t)^2 / (9 * g)"
  u: "x < -sqrt(g) * t ? 0 : 2 / 3 * (sqrt(g) + x / t)"
