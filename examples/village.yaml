# A storm and a river flood reach a village behind a levee. The site is made up; its files are in village/.
version: 1
title: A village behind a levee
mesh:
  outline: village/outline.csv
  size: 22
  regions:
    village: { inside: { centre: [330, 160], radius: 55 }, size: 11 }
  boundaries:
    river: { between: [[0, 30], [0, 110]] }
bed:
  - { inside: village/buildings.geojson, add: { attribute: height } }
  # The levee, whose crest falls with the valley.
  - { inside: [[200, 108], [450, 108], [450, 118], [200, 118]], value: 13.3 - 0.003 * x }
  - { file: village/terrain.asc }
friction:
  manning: [{ inside: [[0, 40], [600, 40], [600, 100], [0, 100]], value: 0.03 }, 0.05]
rain: "t < 900 ? 40 : 0"
infiltration: 10
boundaries:
  river: { discharge: { file: village/hydrograph.csv, column: flow } }
  right: { slope: 0.003 }
scheme: { degree: 1 }
time: { end: 1800 }
output:
  gauges:
    every: 10
    points: { river: [300, 70], square: [330, 150] }
