# A dam breaks between depths of 1 m and 0.8 m, and sends a bore 0.1 m high to the right.
version: 1
title: Weak bore
mesh:
  rectangle: { x: [-5, 5], y: [0, 0.4], cells: [50, 2] }
initial:
  depth: "x < 0 ? 1 : 0.8"
scheme: { degree: 2 }
time: { end: 1 }
