# Supercritical flow meets a wall that turns by 8.95° at x = 10, and an oblique jump stands at the corner.
version: 1
title: Converging channel
mesh:
  rectangle: { x: [0, 40], y: [0, 30], cells: [32, 24] }
  warp:
    y: y + max(0, x - 10) * tan(8.95 * pi / 180) * (1 - y / 30)
initial: { depth: 1, u: 8.57 }
boundaries: { left: open, right: open, default: wall }
scheme: { degree: 3 }
time: { end: 8 }
