# Still water on both sides of a hump that stands dry. The shorelines fall inside elements.
version: 1
title: Lake around a dry hump
equations: channel
define:
  hump: max(0, 0.25 - 5 * (x - 0.5)^2)
  narrows: "abs(x - 0.45) < 0.25 ? 1 - 0.2 * (1 + cos(4 * pi * (x - 0.45))) : 1"
mesh:
  interval: { x: [0, 1], cells: 37 }
width: narrows
bed: hump
initial: { level: 0.2 }
scheme: { degree: 3 }
time: { end: 1 }
