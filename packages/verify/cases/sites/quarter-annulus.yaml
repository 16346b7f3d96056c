# A small tide in a quarter of an annulus whose depth grows as the square of the radius (Lynch and Gray, 1978). The mesh
# is by the ADCIRC developers, and is not shipped with Shoal: give its folder with --data.
version: 1
title: Quarter annulus
mesh: { file: adcirc/quarterannular-2d/fort.14 }
initial: { level: 0 }
boundaries:
  open1:
    level: { tide: { M2: { amplitude: 0.003, period: 44712 } }, ramp: 178848 }
time: { end: 357696 }
output:
  gauges:
    every: 1863
    points:
      {
        r62: [43840.62, 43840.62],
        r80: [56568.54, 56568.54],
        r100: [70710.68, 70710.68],
        r125: [88388.35, 88388.35],
        r150: [106066.02, 106066.02],
      }
