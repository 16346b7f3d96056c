# Long waves from the west wrap around a made-up island, and
# meet behind it.
title: Tsunami on an island
define:
  height: 1.6 # of the waves, in m
  length: 2600
  speed: sqrt(g * 45)
  # The distance from the summit, bent into capes and bays.
  r: >-
    sqrt(((x - 700) / 1.2)^2 + (y + 100)^2)
    + 230 * sin(x / 520 + 1) * cos(y / 430) + 90 * sin((x + y) / 260)
  ridges: 1 + 0.22 * sin(x / 130 + 2 * sin(y / 210)) * cos(y / 120 + 1.5 * sin(x / 240))
mesh:
  rectangle: { x: [-6000, 6000], y: [-3400, 3400], cells: [50, 28] }
bed: >-
  -45 + 58 * exp(-(r / 2100)^3) + 75 * ridges * exp(-(r / 700)^2)
  + 62 * exp(-((x - 3700)^2 + (y - 1750)^2) / 640^2)
friction: { manning: 0.025 }
initial:
  level: "x < -2200 ? height * sin(-2 * pi * (x + 2200) / length) : 0"
  u: "x < -2200 ? g / speed * height * sin(-2 * pi * (x + 2200) / length) : 0"
boundaries:
  left: { wave: height * sin(2 * pi * (3800 + speed * t) / length) }
  right: open
scheme: { degree: 2 }
time: { end: 1500 }
output:
  gauges:
    every: 2
    points: { front: [-1700, -100], lee: [3000, -400] }
