# A standing wave under paper 2's low-order scheme alone (appendix B).
version: 1
title: Sine wave at low order
mesh:
  rectangle: { x: [-1, 1], y: [-1, 1], cells: [16, 16] }
gravity: 1
initial: { depth: 2 + sin(pi * x) }
boundaries: { default: periodic }
scheme:
  degree: 3
  nodes: legendre
  limiter: low-order
  surfaceFlux: lax-friedrichs
  lowOrder: { operator: graph-laplacian, flux: graph-viscosity, radius: 1 }
time: { end: 0.1 }
