# Every random flood starts from this, and sets its own mesh, ground, water and scheme.
version: 1
title: A random flood
mesh:
  rectangle: { x: [0, 1], y: [0, 1], cells: [1, 1] }
time: { end: 1 }
