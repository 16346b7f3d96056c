# Thacker's radial oscillation, as set up in SWASHES (Delestre et al., 2013): a dome sinks and rises in a paraboloid.
version: 1
title: Thacker's radial oscillation
define:
  omega: sqrt(0.8 * g)
  A: 0.36 / 1.64
  D: 1 - A * cos(omega * t)
  r2: x^2 + y^2
  strain: omega * A * sin(omega * t) / (2 * D)
mesh:
  rectangle: { x: [-2, 2], y: [-2, 2], cells: [32, 32] }
bed: 0.1 * (r2 - 1)
initial:
  depth: 0.1 * max(0, sqrt(1 - A^2) / (1 - A) - r2 * (1 - A^2) / (1 - A)^2)
scheme: { degree: 2 }
time: { end: 6.728552 } # three periods
exact:
  depth: 0.1 * max(0, sqrt(1 - A^2) / D - r2 * (1 - A^2) / D^2)
  u: strain * x
  v: strain * y
