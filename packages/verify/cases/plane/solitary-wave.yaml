# Synolakis's solitary wave on a 1 : 19.85 beach. Lengths are in units of the depth d, and times of sqrt(d / g).
# x points offshore from the still shoreline. The warp lengthens the cells in step with the wave speed, out to x = 80.
version: 1
title: Solitary wave on a beach
gravity: 1
define:
  H: 0.019
  k: sqrt(3 * H / 4)
  crest: 19.85 + log(sqrt(20) + sqrt(19)) / k
  wave: H / cosh(k * (x - crest))^2
mesh:
  rectangle: { x: [-4, 16], y: [0, 0.5], cells: [200, 1] }
  warp:
    x: x + max(0, x)^2 / 4
    degree: 1
bed: -min(x / 19.85, 1)
initial: { level: wave, u: -wave }
boundaries: { right: open, default: wall }
scheme: { degree: 2 }
time: { end: 70 }
output: { diagnostics: 5 }
