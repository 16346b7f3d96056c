# Still water across jumps in width and bed, after Chan, Shukla, Wu, Liu and Nalluri, section 5.1.2.
# The contraction ends at x = 0.5, which the paper leaves out.
version: 1
title: Lake at rest across steps
equations: channel
gravity: 1
mesh:
  interval: { x: [0, 1], cells: 200 }
width: "x < 0.25 ? 1 : x > 0.5 ? 0.5 : 1 - 0.2 * (1 + cos(8 * pi * (x - 0.375)))"
bed: "x > 0.5 ? 0.5 : 0"
initial: { level: 1 }
boundaries: { default: periodic }
scheme: { degree: 3 }
time: { end: 1 }
