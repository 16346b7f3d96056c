# A manufactured solution, after Chan, Shukla, Wu, Liu and Nalluri, table 6. Density, velocity and pressure all
# equal W, so the energy is 2.5 W + W^3 / 2. The source is what the equations leave over, per unit area.
version: 1
title: Manufactured solution in a nozzle
equations: nozzle
define:
  S: sin(2 * pi * x)
  C: cos(2 * pi * x)
  start: 1 + 0.1 * (S + C)
  W: start * exp(-t)
  W_x: 0.2 * pi * (C - S) * exp(-t)
  A: 1 - 0.1 * (1 - C)
  widening: -0.2 * pi * S / A
mesh:
  interval: { x: [-1, 1], cells: 20 }
area: A
initial: { density: start, u: start, pressure: start }
boundaries: { default: periodic }
source:
  rho: -W + 2 * W * W_x + W^2 * widening
  rhou: -2 * W^2 + (3 * W^2 + 1) * W_x + W^3 * widening
  E: -2.5 * W - 1.5 * W^3 + (7 * W + 2 * W^3) * W_x + (3.5 * W^2 + W^4 / 2) * widening
scheme: { degree: 3, limiter: none, surfaceFlux: plain-penalty-summed-speed }
time: { end: 0.1, integrator: rk4, cfl: 0.1 }
exact: { density: W, u: W, pressure: W }
