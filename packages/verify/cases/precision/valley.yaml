# A reservoir empties down a rough valley in the rain, into a rising river. To move it, set east, north and datum,
# and move the rectangle with them.
version: 1
title: A valley that can be moved
define:
  east: 0
  north: 0
  datum: 0
  along: x - east
  across: y - north - 30
mesh:
  rectangle: { x: [0, 120], y: [0, 60], cells: [12, 6] }
bed: datum + 3 - 0.025 * along + 0.004 * across^2 + 0.3 * sin(along / 7) * cos(across / 5)
friction: { manning: 0.03 }
initial: { level: "datum + (along < 30 ? 5 : 0.5)" }
rain: 50
boundaries:
  right: { level: datum + 0.5 + 0.01 * t }
  default: wall
time: { end: 30 }
