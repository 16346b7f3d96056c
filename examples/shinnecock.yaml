# Two days of tide at Shinnecock Inlet, Long Island, from ADCIRC's mesh in longitude and latitude.
#
# The files are by the ADCIRC developers, and are not shipped with Shoal. Put these in a folder:
#   fort.14, fort.15  github.com/adcirc/adcirc-testsuite, adcirc/adcirc_shinnecock_inlet
#
#   shoal run examples/shinnecock.yaml --data FOLDER
version: 1
title: Shinnecock Inlet
mesh: { file: fort.14, settings: fort.15 }
friction: { drag: 0.0025 }
coriolis: true
initial: { level: 0 }
boundaries:
  open1: { level: { tide: stored } }
scheme: { degree: 1 }
time: { end: 172800 }
output:
  gauges:
    every: 600
    points: { ocean: [-72.47, 40.6], inlet: [-72.4765, 40.841], bay: [-72.48, 40.86] }
