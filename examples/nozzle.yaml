# Subsonic air through a Laval nozzle, after Chan, Shukla, Wu, Liu and Nalluri.
# The reservoir is at 100 kPa and 300 K. The exact flow carries 186.68 kg/s, at Mach 0.5533 in the throat.
version: 1
title: Subsonic Laval nozzle
equations: nozzle
mesh:
  interval: { x: [0, 10], cells: 16 }
area: "1 + (x < 5 ? 1.5 : 0.5) * (1 - x / 5)^2"
initial: { density: 1.14091202, u: 65.45104, pressure: 97534.31316 }
boundaries:
  left: { density: 1.14091202, pressure: 97534.31316 }
  right: { pressure: 92772.11162 }
scheme: { degree: 3, limiter: none } # a flow with a shock needs the default limiter
time: { end: 20, steady: true }
output:
  gauges:
    every: 0.01
    points: { throat: [5] }
