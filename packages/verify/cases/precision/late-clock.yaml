# Waves of 4 s run up a beach, ten days into a record. Single precision would hold that time only to 1/16 s.
version: 1
title: Waves on a late clock
mesh:
  rectangle: { x: [0, 24], y: [0, 2], cells: [24, 2] }
bed: 0.05 * x - 1
friction: { manning: 0.02 }
initial: { level: 0 }
boundaries:
  left: { level: 0.05 * sin(2 * pi * t / 4) }
  default: wall
time: { start: 864000, end: 864020 }
output:
  gauges: { every: 0.25, points: { near: [0.6, 0.9], far: [12.3, 0.9] } }
