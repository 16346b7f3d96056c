# Sod's shock tube, with the area falling to a twentieth at the diaphragm.
version: 1
title: Sod's tube with a step
equations: nozzle
mesh:
  interval: { x: [0, 1], cells: 100 }
area: "x < 0.5 ? 1 : 0.05"
initial:
  density: "x < 0.5 ? 1 : 0.125"
  pressure: "x < 0.5 ? 1 : 0.1"
boundaries: { default: open }
scheme: { degree: 3 }
time: { end: 0.2 }
