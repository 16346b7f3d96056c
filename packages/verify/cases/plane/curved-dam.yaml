# A dam along x = y² / 25 holds 10 m of water against 5 m, and has a gap 1 m wide (paper 1, section 4.3).
version: 1
title: Break in a curved dam
gravity: 1
mesh:
  rectangle: { x: [-10, 10], y: [-10, 10], cells: [40, 40] }
  dams:
    dam: [[[0, -10], [0, -0.5]], [[0, 0.5], [0, 10]]]
  warp:
    x: x + y^2 / 25 * (1 - abs(x) / 10)
initial:
  depth: "x < y^2 / 25 ? 10 : 5"
scheme: { method: modal, degree: 3 }
time: { end: 1.5 }
output: { diagnostics: 0.5 }
