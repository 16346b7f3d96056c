# Still water over a bump and through a contraction, after Chan, Shukla, Wu, Liu and Nalluri, section 5.1.2.
version: 1
title: Lake at rest in a channel
equations: channel
gravity: 1
mesh:
  interval: { x: [0, 1], cells: 200 }
width: "abs(x - 0.5) < 0.25 ? 1 - 0.2 * (1 + cos(4 * pi * (x - 0.5))) : 1"
bed: "abs(x - 0.5) < 0.1 ? (1 + cos(10 * pi * (x - 0.5))) / 4 : 0"
initial: { level: 1 }
boundaries: { default: periodic }
scheme: { degree: 3 }
time: { end: 1 }
