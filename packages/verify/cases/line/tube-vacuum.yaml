# Gas flies apart at the throat, and leaves nearly a vacuum.
version: 1
title: Two rarefactions
equations: nozzle
mesh:
  interval: { x: [0, 1], cells: 100 }
area: "abs(x - 0.5) < 0.25 ? 1 - 0.25 * (1 + cos(4 * pi * (x - 0.5))) : 1"
initial:
  density: 1
  u: "x < 0.5 ? -4 : 4"
  pressure: 0.4
boundaries: { default: open }
scheme: { degree: 3 }
time: { end: 0.08 }
