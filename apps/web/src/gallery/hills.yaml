# A cloudburst on made-up hills gathers into streams.
title: Rain on hills
define:
  river: y - 70 * sin(x / 150) # the distance from it
  bank: sqrt(river^2 + 25^2)
  gullies: sqrt(0.04 + sin((x + 0.7 * bank + 22 * sin(y / 55)) / 75)^2)
mesh:
  rectangle: { x: [0, 1200], y: [-340, 340], cells: [60, 34] }
bed: >-
  14 - 0.012 * x + 0.075 * bank + 13 * gullies * tanh((bank - 25) / 110)
  - 4.5 * exp(-((x - 830) / 120)^2 - (river / 100)^2)
friction: { manning: 0.05 }
rain: "120 * (t < 1800 ? 1 : 0)" # mm/h
boundaries: { right: { slope: 0.012 } }
scheme: { degree: 1 }
time: { end: 2700 }
output:
  gauges:
    every: 10
    points: { stream: [470, 0], lake: [870, -32] }
