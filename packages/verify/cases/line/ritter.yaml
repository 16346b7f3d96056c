# 1 m of water runs onto a flat, dry bed. The exact solution is Ritter's.
version: 1
title: Ritter's dam break
equations: channel
define:
  c: sqrt(g)
  ray: min(max((x - 5) / t, -c), 2 * c)
mesh:
  interval: { x: [0, 10], cells: 100 }
initial: { depth: "x < 5 ? 1 : 0" }
scheme: { degree: 3 }
time: { end: 0.5 }
exact:
  depth: (2 * c - ray)^2 / (9 * g)
  u: 2 * (c + ray) / 3
