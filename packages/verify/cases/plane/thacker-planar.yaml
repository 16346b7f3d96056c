# Thacker's planar oscillation, as set up in SWASHES (Delestre et al., 2013): a tilted lens circles a paraboloid.
version: 1
title: Thacker's planar oscillation
define:
  omega: sqrt(0.2 * g)
mesh:
  rectangle: { x: [-2, 2], y: [-2, 2], cells: [32, 32] }
bed: 0.1 * (x^2 + y^2 - 1)
initial: { level: 0.1 * x - 0.025, v: 0.5 * omega }
scheme: { degree: 2 }
time: { end: 13.457104 } # three periods
exact:
  depth: 0.1 * max(0, 1 - (x - 0.5 * cos(omega * t))^2 - (y - 0.5 * sin(omega * t))^2)
  u: -0.5 * omega * sin(omega * t)
  v: 0.5 * omega * cos(omega * t)
