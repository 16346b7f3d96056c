# A dry channel fills until friction balances the slope, from SWASHES (Delestre et al. 2013).
# The bed is outside data: give its folder with --data.
version: 1
title: MacDonald's channel
equations: channel
mesh:
  interval: { x: [0, 1000], cells: 200 }
bed: { file: swashes/macdonald_long_sub.txt, column: z }
friction: { manning: 0.033 }
boundaries:
  left: { discharge: 2 }
  right: { level: 0.748323558318 }
time: { end: 20000, steady: 1e-5 }
