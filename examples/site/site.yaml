# The case of docs/flood-map.md. The site is made up: tools/src/manual/site-terrain.ts writes its terrain.
version: 1
title: A river flood
mesh:
  outline: bed
  size: 25
  boundaries:
    river: { between: [[500000, 5000420], [500000, 5000560]] }
bed: { file: terrain.tif }
friction: { manning: 0.035 }
boundaries:
  river: { discharge: { file: hydrograph.csv } }
  right: { slope: 0.01 }
scheme: { degree: 1 }
time: { end: 1200 }
output:
  gauges: { every: 10, points: { bridge: [500398, 5000417] } }
