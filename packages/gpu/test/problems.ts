// Small problems on coarse meshes, so rough that every option changes the result within a few steps.
import { channel, nozzle } from "@shoal/fluxes";
import { intervalMesh, rectangleMesh, warpMesh } from "@shoal/mesh";

const square = rectangleMesh({ x: [0, 3], y: [0, 3], cells: [3, 3] });
const line = intervalMesh({ x: [0, 3], cells: 9 });
const ends = { left: "wall", right: "wall" };
const stepAt = (edge, x) => (x < edge ? 1 : 0);

export const curved = warpMesh(square, 2, (x, y) => ({
  x: x + 0.15 * Math.sin(1.3 * y),
  y: y + 0.1 * Math.sin(1.7 * x),
}));

/** Wet throughout, with jumps on faces. */
export const flows = {
  "shallow-water": {
    mesh: square,
    bed: (x, y) => 0.2 * Math.sin(2 * x + y) + 0.1 * stepAt(2, y),
    initial: {
      level: (x, y) => 1 + 0.2 * Math.cos(2 * x - y) + 0.2 * stepAt(1, x),
      u: (x, y) => 0.5 + 0.4 * Math.sin(x + 2 * y),
      v: (x, y) => 0.4 * Math.cos(3 * x - y),
    },
    boundaries: { ...ends, bottom: "wall", top: "wall" },
    time: { end: 0.03 },
  },
  channel: {
    mesh: line,
    equations: channel(),
    bed: (x) => 0.2 * Math.sin(2 * x) + 0.1 * stepAt(2, x),
    width: (x) => 1 + 0.3 * Math.cos(3 * x) + 0.4 * stepAt(1, x),
    initial: {
      level: (x) => 1 + 0.2 * Math.cos(2 * x) + 0.2 * stepAt(1, x),
      u: (x) => 0.5 + 0.4 * Math.sin(3 * x) + 0.3 * stepAt(2, x),
    },
    boundaries: ends,
    time: { end: 0.02 },
  },
  nozzle: {
    mesh: line,
    equations: nozzle(),
    area: (x) => 1 + 0.3 * Math.cos(3 * x) + 0.4 * stepAt(1, x),
    initial: {
      density: (x) => 1 + 0.2 * Math.cos(2 * x) + 0.8 * stepAt(1, x),
      u: (x) => 0.3 + 0.2 * Math.sin(3 * x) + 0.3 * stepAt(1, x),
      pressure: (x) => 1 + 0.2 * Math.sin(2 * x) + 0.3 * stepAt(1, x),
    },
    boundaries: ends,
    time: { end: 0.04 },
  },
};

const front = (x, y) => Math.max(0, 1.45 - x + 0.2 * y);

/** With a front within an element, which makes limiters act. */
export const fronts = {
  "shallow-water": { ...flows["shallow-water"], initial: { depth: front, u: 0.5 } },
  channel: { ...flows.channel, initial: { depth: front, u: 0.5 }, time: { end: 0.005 } },
  nozzle: {
    ...flows.nozzle,
    initial: { density: (x) => 0.2 + stepAt(1.45, x), pressure: (x) => 0.1 + stepAt(1.45, x) },
  },
};
