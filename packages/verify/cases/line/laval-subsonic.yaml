# Air from a reservoir at 100 kPa and 300 K, after Chan, Shukla, Wu, Liu and Nalluri, figure 4.
# The ends hold the values of the exact flow, which would turn sonic in an area of 0.8.
version: 1
title: Laval nozzle, subsonic
equations: nozzle
mesh:
  interval: { x: [0, 10], cells: 16 }
area: "1 + (x < 5 ? 1.5 : 0.5) * (1 - x / 5)^2"
initial: { density: 1.14091202, u: 65.45104, pressure: 97534.31316 }
boundaries:
  left: { density: 1.14091202, pressure: 97534.31316 }
  right: { pressure: 92772.11162 }
scheme: { degree: 3 }
time: { end: 5 }
