# A dam fails at the head of a winding valley, and its reservoir runs down onto a flood plain.
# The terrain is a formula, so this case needs no other file.
version: 1
title: Dam break in a winding valley
mesh:
  rectangle: { x: [0, 1600], y: [-450, 450], cells: [104, 58] }
# In order: the fall of the valley; hills, times the shape of the valley cut through them; the river; two knolls.
bed: >-
  18 - 0.011 * x + 30 * exp(-(x / 55)^2)
  + (32 - 12 * tanh((x - 1000) / 220))
    * (1 + (y / 600)^2 + 0.28 * sin(x / 43 + 1.5 * sin(y / 83)) * cos(y / 61 + sin(x / 113))
      + 0.05 * sin(x / 19 + y / 31 + 2 * sin(y / 43)))
    * (1 - exp(-abs((y - (55 * tanh((x - 250) / 110) - 40 * tanh((x - 1150) / 130) + 15) * sin(x / 90 - 2.9))
      / (280 + 170 * tanh((x - 1120) / 200) + 170 * exp(-((x - 190) / 140)^2)))^3))
  - 1.5 * exp(-((y - 110 * sin(x / 90 - 2.9)) / 45)^2)
  + 15 * exp(-((x - 1220)^2 + (y - 10)^2) / 52^2)
  + 11 * exp(-((x - 1420)^2 + (y + 100)^2) / 58^2)
friction: { manning: 0.03 }
initial:
  level: "x < 400 ? 24 : -10" # below the dam, dry
boundaries: { right: open, default: wall }
scheme: { degree: 1 }
time: { end: 260 }
output:
  gauges:
    every: 2
    points: { dam: [425, 105], gorge: [690, -110], village: [1130, -90], outlet: [1540, 80] }
