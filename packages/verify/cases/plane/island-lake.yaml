# Still water around the bump of paper 2, section 5.5. Its shore cuts through elements.
version: 1
title: Lake at rest around an island
mesh:
  rectangle: { x: [-1, 1], y: [-1, 1], cells: [8, 8] }
bed: 5 * exp(-25 * (x^2 + y^2))
initial: { level: 2 }
boundaries: { default: periodic }
scheme: { degree: 3, nodes: legendre }
time: { end: 1 }
