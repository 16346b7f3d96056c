# Still water up to 6 m deep, with islands whose shores cut through elements.
version: 1
title: A mountain lake with islands
mesh:
  rectangle: { x: [0, 200], y: [0, 200], cells: [12, 12] }
bed: 2998 + 4 * sin(x / 19) * cos(y / 23)
initial: { level: 3000.37 }
boundaries: { default: wall }
time: { end: 60 }
