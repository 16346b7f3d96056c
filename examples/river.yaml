# An invented river with a weir and a tributary, which fills from dry until it is steady.
# Bed and width come from a survey. The weir is a jump in it, and 1200 m is a face of the mesh.
version: 1
title: River with a weir
equations: channel
mesh:
  interval: { x: [0, 2000], cells: 100 }
bed: { file: river.csv, column: bed }
width: { file: river.csv, column: width }
friction: { manning: 0.035, on: perimeter }
sideInflows:
  brook: { x: [600, 640], discharge: 8 }
boundaries:
  left: { discharge: 30 }
  right: { level: 99.6 }
time: { end: 40000, steady: true }
output:
  diagnostics: 600
  gauges:
    every: 60
    points: { bridge: [860], weir: [1180] }
