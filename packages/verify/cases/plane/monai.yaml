# The 1993 Okushiri tsunami in the Monai valley, in a 1 : 400 tank. The terrain and the wave were measured by CRIEPI,
# Abiko (Matsuyama and Tanaka, 2001), and are not shipped with Shoal: give their folder with --data.
version: 1
title: Monai valley
mesh:
  rectangle: { x: [0, 5.488], y: [0, 3.402], cells: [98, 60] }
  # Cells of 25 mm in the gully, for the runup. --set mesh.warp=null gives equal cells.
  warp:
    x: min(x, 2.744) * 4.263 / 2.744 + max(0, x - 2.744) * 1.225 / 2.744
    y: (1.63 * min(y, 1.134) + 0.5 * max(0, min(y, 2.268) - 1.134) + 1.272 * max(0, y - 2.268)) / 1.134
    degree: 1
# The file's header puts a cell's corner at (0, 0), but its first value was measured there.
bed: { file: monai/Benchmark_2_Bathymetry.asc, shift: [-0.007, -0.007] }
friction: { manning: 0.0025 }
initial: { level: 0 }
boundaries:
  left: { level: { file: monai/Benchmark_2_input.txt } }
  default: wall
scheme: { degree: 1 }
time: { end: 22.5 }
output:
  gauges:
    every: 0.05
    points: { g5: [4.521, 1.196], g7: [4.521, 1.696], g9: [4.521, 2.196] }
