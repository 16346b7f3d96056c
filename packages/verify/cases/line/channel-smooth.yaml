# Smooth periodic flow over a varying bed and width, after Chan, Shukla, Wu, Liu and Nalluri, section 5.1.1.
# It has no exact solution: compare it with a run on a finer mesh.
version: 1
title: Smooth flow in a channel
equations: channel
gravity: 1
mesh:
  interval: { x: [0, 1], cells: 32 }
width: exp(sin(2 * pi * x))
bed: sin(pi * x)^2
initial:
  depth: 3 + exp(cos(2 * pi * x))
  discharge: sin(cos(2 * pi * x))
boundaries: { default: periodic }
scheme: { degree: 3, limiter: none, surfaceFlux: lax-friedrichs }
time: { end: 0.1, integrator: rk4, cfl: 0.1 }
