# A manufactured solution, after Chan, Shukla, Wu, Liu and Nalluri, section 5.1.1.
# The source is what the equations leave over for the depth H and the velocity U, per unit width.
# The share is 1, unless sampling at Gauss points makes the nodes' width a differ from the true one.
version: 1
title: Manufactured solution in a channel
equations: channel
gravity: 1
define:
  C: cos(2 * pi * x)
  C_x: -2 * pi * sin(2 * pi * x)
  swell: 0.1 * exp(C - t)
  H: 3 + swell
  H_x: swell * C_x
  U: sin(C) * exp(-t)
  U_x: cos(C) * C_x * exp(-t)
  A: exp(sin(2 * pi * x))
  share: A / a
  widening: 2 * pi * C
  bed_x: pi * sin(2 * pi * x)
  gain: -swell + H_x * U + H * U_x + H * U * widening
mesh:
  interval: { x: [-1, 1], cells: 32 }
width: A
bed: sin(pi * x)^2
initial:
  depth: 3 + 0.1 * exp(C)
  u: sin(C)
boundaries: { default: periodic }
source:
  h: share * gain
  hu: share * (U * gain + H * (U * U_x - U + g * (H_x + bed_x)))
scheme: { degree: 3, limiter: none, surfaceFlux: lax-friedrichs }
time: { end: 0.1, integrator: rk4, cfl: 0.1 }
exact: { depth: H, u: U }
