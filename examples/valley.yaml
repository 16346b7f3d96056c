# A dam fails at the head of a winding valley, and its reservoir runs down onto a flood plain.
# The terrain is a formula, so this case needs no other file.
version: 1
title: Dam break in a winding valley
mesh:
  rectangle: { x: [0, 1600], y: [-450, 450], cells: [64, 36] }
# Line by line: the fall of the valley; hills with spurs and gullies, which sink towards the plain;
# the valley cut into them, wide at the reservoir and on the plain; the river's channel; three knolls.
bed: >-
  18 - 0.011 * x + 20 * exp(-(x / 50)^2)
  + (27 - 17 * tanh((x - 1000) / 220))
  * (1 + (y / 520)^2 + 0.2 * sin(x / 47 + 1.5 * sin(y / 83)) * cos(y / 61 + sin(x / 113)) + 0.04 * sin(x / 19 + y / 31 + 2 * sin(y / 43)))
  * (1 - exp(-((y - (85 - 45 * tanh((x - 1100) / 150)) * sin(x / 90 - 2.2)) / (310 + 190 * tanh((x - 1150) / 200) + 130 * exp(-((x - 190) / 130)^2)))^2)^1)^1.3
  - 1.5 * exp(-((y - 110 * sin(x / 90 - 2.2)) / 40)^2)
  + 9 * exp(-((x - 1230)^2 + (y + 10)^2) / 50^2) + 7 * exp(-((x - 1420)^2 + (y - 90)^2) / 55^2) + 6 * exp(-((x - 1400)^2 + (y + 150)^2) / 45^2)
friction: { manning: 0.03 }
initial:
  level: "x < 350 ? 28 : 0"
boundaries: { right: open, default: wall }
time: { end: 240 }
output:
  gauges:
    every: 2
    points: { dam: [375, 125], gorge: [640, -125], village: [1130, -90], outlet: [1530, 40] }
