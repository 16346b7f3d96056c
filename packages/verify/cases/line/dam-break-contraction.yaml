# 1 m of water runs onto a dry bed, through a contraction to 0.4 of the width, and against the far wall.
version: 1
title: Dry dam break through a contraction
equations: channel
mesh:
  interval: { x: [0, 10], cells: 100 }
width: "abs(x - 5) < 1.5 ? 1 - 0.3 * (1 + cos(pi * (x - 5) / 1.5)) : 1"
initial: { depth: "x < 3 ? 1 : 0" }
scheme: { degree: 3 }
time: { end: 6 }
output: { diagnostics: 0.02 }
