# The run whose checkpoint of format 1 every later release must resume. Once that format is released, `run` is never made anew.
mesh: { rectangle: { x: [0, 8], y: [0, 4], cells: [8, 3] } }
bed: 0.05 * x + 0.01 * y
friction: { manning: 0.03 }
rain: 3600
initial: { level: "x < 3 ? 1 : 0" }
boundaries: { right: open }
scheme: { degree: 1 }
time: { end: 2 }
output:
  checkpoint: 1
  gauges: { every: 0.25, points: { dam: [2.9, 1.1], plain: [6.2, 3] } }
  sections: { lines: { dam: [[3, 4], [3, 0]] } }
