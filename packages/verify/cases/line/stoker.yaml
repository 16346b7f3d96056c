# A dam break onto a wet bed, from SWASHES (Delestre et al. 2013).
version: 1
title: Stoker's dam break
equations: channel
mesh:
  interval: { x: [0, 10], cells: 200 }
initial: { depth: "x < 5 ? 0.005 : 0.001" }
time: { end: 6 }
