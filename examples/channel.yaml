# 20 m³/s through a channel that narrows and widens again, after Chan, Shukla, Wu, Liu and Nalluri.
# The flow turns critical in the throat. The exact jump is at x = 338.36 m, and the depth upstream is 1.9992 m.
version: 1
title: Converging-diverging channel
equations: channel
mesh:
  interval: { x: [0, 500], cells: 200 }
width: "abs(x - 250) < 150 ? 5 - 0.7065 * (1 + cos(2 * pi * (x - 250) / 300)) : 5"
initial: { depth: 2, discharge: 20 }
boundaries:
  left: { discharge: 20 }
  right: { level: 1.85 }
time: { end: 10000, steady: true }
output:
  gauges:
    every: 10
    points: { upstream: [50], throat: [250] }
