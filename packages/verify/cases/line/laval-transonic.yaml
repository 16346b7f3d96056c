# Air from a reservoir at 100 kPa and 300 K, after Chan, Shukla, Wu, Liu and Nalluri, figure 5.
# The ends hold the values of the exact flow, which is sonic in the throat and has a shock at x = 7.
version: 1
title: Laval nozzle, transonic
equations: nozzle
mesh:
  interval: { x: [0, 10], cells: 64 }
area: "1 + (x < 5 ? 1.5 : 0.5) * (1 - x / 5)^2"
initial: { density: 1.12877589, u: 82.69342, pressure: 96084.91914 }
boundaries:
  left: { density: 1.12877589, pressure: 96084.91914 }
  right: { pressure: 84973.81835 }
scheme: { degree: 3 }
time: { end: 1.2 }
