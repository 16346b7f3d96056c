# Flow turns critical in a throat and returns through a hydraulic jump, after Chan, Shukla, Wu, Liu and Nalluri,
# section 5.1.3. The contraction ends at x = 400; with the printed 450 the width would jump.
version: 1
title: Converging-diverging channel
equations: channel
mesh:
  interval: { x: [0, 500], cells: 200 }
width: "abs(x - 250) < 150 ? 5 - 0.7065 * (1 + cos(2 * pi * (x - 250) / 300)) : 5"
initial: { depth: 2, discharge: 20 }
boundaries:
  left: { discharge: 20 }
  right: { level: 1.85 }
scheme: { degree: 2 }
time: { end: 2000 }
