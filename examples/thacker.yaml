# Thacker's planar oscillation: a tilted lens of water circles a paraboloid, wetting and drying its sides.
# The set-up is that of SWASHES (Delestre et al., 2013). The frequency is sqrt(0.2 g), and the volume 0.157 m³.
version: 1
title: Thacker's planar oscillation
mesh:
  rectangle: { x: [0, 4], y: [0, 4], cells: [32, 32] }
bed: 0.1 * ((x - 2)^2 + (y - 2)^2 - 1)
initial:
  level: 0.1 * (x - 2) - 0.025
  v: 0.5 * sqrt(0.2 * g)
scheme: { degree: 2 }
time: { end: 13.457104 } # three periods
output:
  gauges:
    every: 0.1
    points: { centre: [2, 2], shore: [3.1, 2] }
exact:
  depth: >-
    0.1 * max(0, 1 - (x - 2 - 0.5 * cos(sqrt(0.2 * g) * t))^2 - (y - 2 - 0.5 * sin(sqrt(0.2 * g) * t))^2)
  u: -0.5 * sqrt(0.2 * g) * sin(sqrt(0.2 * g) * t)
  v: 0.5 * sqrt(0.2 * g) * cos(sqrt(0.2 * g) * t)
