# The 1993 Okushiri tsunami running up the Monai valley, in a 1:400 laboratory tank.
#
# The terrain, the incoming wave and the gauges were measured by CRIEPI, Abiko (Matsuyama and Tanaka, 2001), and are
# not shipped with Shoal. Put these files in a folder:
#   Benchmark_2_Bathymetry.asc  github.com/anuga-community/anuga_core, validation_tests/experimental_data/okushiri
#   output_ch5-7-9.txt          the same folder
#   Benchmark_2_input.txt       github.com/rjleveque/nthmp-benchmark-problems, BP07-DmitryN-Monai_valley_beach
#
#   shoal run examples/monai.yaml --data FOLDER
version: 1
title: Monai valley
mesh:
  rectangle: { x: [0, 5.488], y: [0, 3.402], cells: [56, 35] }
# The file's header puts a cell's corner at (0, 0), but its first value was measured there.
bed: { file: Benchmark_2_Bathymetry.asc, shift: [-0.007, -0.007] }
friction: { manning: 0.0025 }
initial: { level: 0 }
boundaries:
  left: { level: { file: Benchmark_2_input.txt } }
  default: wall
scheme: { degree: 1 }
time: { end: 22.5 }
output:
  gauges:
    every: 0.05
    points:
      g5: [4.521, 1.196]
      g7: [4.521, 1.696]
      g9: [4.521, 2.196]
    observed: # in cm
      g5: { level: { file: output_ch5-7-9.txt, column: 2, scale: 0.01 } }
      g7: { level: { file: output_ch5-7-9.txt, column: 3, scale: 0.01 } }
      g9: { level: { file: output_ch5-7-9.txt, column: 4, scale: 0.01 } }
