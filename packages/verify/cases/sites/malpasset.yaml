# The failure of the Malpasset dam in 1959. The mesh is by EDF (Hervouet, 2007), and is not shipped with Shoal: give
# its folder with --data.
version: 1
title: Malpasset dam break
mesh: { file: malpasset/geo_malpasset-small.slf }
friction: { manning: 0.0333 }
initial: { stored: true }
scheme: { degree: 1 }
time: { end: 2000 }
output:
  gauges: { every: 0.1, points: { S6: [4947.4, 4289.7], P1: [4913.1, 4244.0] } }
