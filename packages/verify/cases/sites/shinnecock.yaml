# Two days of tide at Shinnecock Inlet, Long Island. The files are by the ADCIRC developers, and are not shipped with
# Shoal: give their folder with --data.
version: 1
title: Shinnecock Inlet
mesh: { file: adcirc/shinnecock_inlet/fort.14, settings: adcirc/shinnecock_inlet/fort.15 }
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
