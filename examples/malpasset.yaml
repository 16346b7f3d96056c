# The failure of the Malpasset dam on 2 December 1959, from TELEMAC's mesh and the reservoir stored in it.
#
# The mesh is by EDF (Hervouet, 2007), under GPL-3, and is not shipped with Shoal. Put this file in a folder:
#   geo_malpasset-small.slf  github.com/barbagroup/geoclaw-landspill-paper, repro-pack/runs/malpasset-dam-break-landspill
#
#   shoal run examples/malpasset.yaml --data FOLDER
version: 1
title: Malpasset dam break
mesh: { file: geo_malpasset-small.slf }
friction: { manning: 0.0333 }
initial: { stored: true }
scheme: { degree: 1 }
time: { end: 2000 }
output:
  gauges:
    every: 2
    points: { A: [5500, 4400], B: [11900, 3250], C: [13000, 2700] }
