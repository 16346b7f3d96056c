# The pressure behind a Laval nozzle falls. The throat chokes,
# and a shock moves down the bell.
title: Nozzle with a shock
equations: nozzle
mesh:
  interval: { x: [0, 10], cells: 80 }
area: 2.5 - 1.5 * exp(-((x - 4) / 2.4)^2)
initial: { density: 1.16, pressure: 100000 }
boundaries:
  left: { density: 1.16, pressure: 100000 }
  right: { pressure: "100000 - 42000 * min(t / 0.4, 1)" }
time: { end: 0.6 }
output:
  gauges:
    every: 0.002
    points: { throat: [4], exit: [9.5] }
