# 5 m of water pours through a gap 0.2 m wide onto a dry bed (paper 2, section 5.4).
version: 1
title: Dam break onto a dry bed
mesh:
  rectangle: { x: [-1, 2], y: [-1, 1], cells: [30, 20] }
  dams:
    dam: [[[0, -1], [0, -0.1]], [[0, 0.1], [0, 1]]]
initial:
  depth: "x < 0 ? 5 : 0"
scheme: { degree: 3, nodes: legendre }
time: { end: 1 }
output: { diagnostics: 0.25 }
