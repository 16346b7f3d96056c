# A flat surface rocks in a parabolic bowl for one period, 2 pi / sqrt(g). The exact solution is Thacker's.
version: 1
title: Thacker's bowl
equations: channel
define: { omega: sqrt(g) }
mesh:
  interval: { x: [-2, 2], cells: 100 }
bed: x^2 / 2
initial:
  depth: max(0, 1 - (x + 0.5)^2) / 2
scheme: { degree: 3 }
time: { end: 2.0060666807 }
exact:
  depth: max(0, 1 - (x + cos(omega * t) / 2)^2) / 2
  u: omega * sin(omega * t) / 2
