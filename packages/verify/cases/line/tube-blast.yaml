# A pressure ratio of a billion drives a shock through the throat.
version: 1
title: Strong blast
equations: nozzle
mesh:
  interval: { x: [0, 1], cells: 100 }
area: "abs(x - 0.5) < 0.25 ? 1 - 0.25 * (1 + cos(4 * pi * (x - 0.5))) : 1"
initial:
  density: "x < 0.3 ? 2 : 1e-3"
  pressure: "x < 0.3 ? 1e9 : 1"
boundaries: { default: open }
scheme: { degree: 3 }
time: { end: 4e-6 }
