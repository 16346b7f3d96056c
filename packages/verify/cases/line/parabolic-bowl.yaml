# A flat surface rocks in a parabolic bowl, after Wu, Trask and Chan, section 5.3.
# The paper does not state g; the solution is exact for any.
version: 1
title: Parabolic bowl
equations: channel
define:
  h0: 8
  radius: 2
  B: 2
  omega: sqrt(2 * g * h0) / radius
  tilt: B / (2 * radius) * sqrt(8 * h0 / g)
  bowl: h0 * (x / radius)^2
mesh:
  interval: { x: [-5, 5], cells: 128 }
bed: bowl
initial:
  level: h0 - B^2 / (2 * g) - tilt * x
scheme: { degree: 3, limiter: element }
time: { end: 1, integrator: ssp-rk2 }
exact:
  depth: max(0, h0 - B^2 / (4 * g) * (cos(2 * omega * t) + 1) - tilt * x * cos(omega * t) - bowl)
  u: B * sin(omega * t)
