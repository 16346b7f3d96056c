# Jumps in gas and area with no dissipation at all, after Chan, Shukla, Wu, Liu and Nalluri, figure 3.
# The middle jump lies just inside an element. Exactly on the face, the pressure turns negative at t = 0.1.
version: 1
title: Entropy conservation in a nozzle
equations: nozzle
define: { left: x < -0.001 }
mesh:
  interval: { x: [-1, 1], cells: 64 }
area: "left ? 1 : 1.5"
initial:
  density: "left ? 3.4718 : 2"
  u: "left ? -2.5923 : -3"
  pressure: "left ? 5.7118 : 2.639"
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none, surfaceFlux: entropy-conservative }
time: { end: 2, integrator: rk4, cfl: 0.25 }
output: { diagnostics: 0.01 }
