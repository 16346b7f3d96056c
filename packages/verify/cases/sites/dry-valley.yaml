# A hydrograph runs into a dry valley of parabolic section, and settles to uniform flow.
version: 1
title: A hydrograph onto a dry valley
define: { slope: 0.001 }
mesh:
  rectangle: { x: [0, 300], y: [-20, 20], cells: [30, 12] }
bed: 0.005 * y^2 - slope * x
friction: { manning: 0.03 }
boundaries:
  left: { discharge: { file: hydrograph.csv } }
  right: { slope: slope }
time: { end: 1500 }
