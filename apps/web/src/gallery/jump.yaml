# A river turns critical over a weir, shoots down its back, and
# ends in a hydraulic jump.
title: Channel with a jump
equations: channel
mesh:
  interval: { x: [0, 100], cells: 100 }
bed: 1.4 * exp(-((x - 42) / 11)^2)
width: 6 - 1.5 * exp(-((x - 42) / 16)^2)
friction: { manning: 0.012 }
initial: { level: 1.7 }
boundaries:
  left: { discharge: "12 * min(t / 10, 1)" }
  right: { level: 1.7 }
time: { end: 240 }
output:
  gauges:
    every: 0.5
    points: { pool: [15], tail: [80] }
