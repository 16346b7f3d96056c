# Still water over an uneven bed, on a curved mesh (paper 1, section 4.1).
# --set mesh.warp=null gives straight elements.
version: 1
title: Lake at rest
define:
  warped: x + 0.2 * cos(pi * x / 2) * cos(1.5 * pi * y / 2)
mesh:
  rectangle: { x: [-1, 1], y: [-1, 1], cells: [16, 8] }
  warp:
    x: warped
    y: y + 0.2 * sin(pi * warped) * cos(pi * y / 2)
bed: 0.1 * sin(2 * pi * x) * cos(2 * pi * y) + 0.5
initial: { level: 2 }
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none }
time: { end: 0.5 }
