# Smooth periodic flow of gas, after Chan, Shukla, Wu, Liu and Nalluri, tables 4 and 5.
# It has no exact solution: compare it with a run on a finer mesh.
version: 1
title: Smooth flow in a nozzle
equations: nozzle
define:
  start: 1 - 0.1 * (1 + sin(2 * pi * (x - 0.1)))
mesh:
  interval: { x: [-1, 1], cells: 32 }
area: 1 - 0.2 * (1 + cos(2 * pi * (x - 0.5)))
initial: { density: start, pressure: start^1.4 }
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none, surfaceFlux: plain-penalty-summed-speed }
time: { end: 0.1, integrator: rk4, cfl: 0.1 }
