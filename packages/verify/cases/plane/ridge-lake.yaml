# Paper 2's lake (section 5.1), the same for every y. Its shores, x = ±1/8, lie on edges of the mesh.
version: 1
title: Lake at rest beside a ridge
define: { datum: 0 }
mesh:
  rectangle: { x: [-1, 1], y: [-0.125, 0.125], cells: [16, 2] }
bed: datum + max(0, 2 - 20 * (x - 1/8) * (x + 1/8))
initial: { level: datum + 2 }
boundaries: { default: periodic }
scheme: { degree: 3, nodes: legendre }
time: { end: 1 }
