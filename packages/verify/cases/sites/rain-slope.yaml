# Steady rain runs off a slope as a sheet some millimetres deep, over elements that each drop by decimetres.
version: 1
title: Rain on a slope
define: { slope: 0.05, undulation: 0 }
mesh:
  rectangle: { x: [0, 100], y: [0, 10], cells: [10, 1] }
bed: -slope * x + undulation * sin(2 * pi * x / 25)
friction: { manning: 0.03 }
rain: 50
boundaries: { right: open, bottom: periodic, top: periodic }
time: { end: 2000 }
