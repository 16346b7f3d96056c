import { type Cells, type Coordinates, fileCoordinates } from "./cells.js";
import { alongLine, centreFromEdges, departures, LATTICE_SIZE, latticeOf } from "./lattice.js";
import type { Pieces } from "./split.js";

/** An edge is straight if no node is further from it than this share of its length. */
const STRAIGHT = 1e-6;

/** The highest order among the cells that have a bent edge, in the file's own coordinates; else 1. */
export function curvedOrder(cells: Cells): number {
  const { draft, nodes, start } = cells;
  const { x, y } = fileCoordinates(cells);
  let highest = 1;
  draft.shapes.forEach(({ corners, order }, cell) => {
    for (let edge = 0; edge < corners && order > highest; edge++) {
      const a = nodes[start[cell] + edge];
      const b = nodes[start[cell] + ((edge + 1) % corners)];
      const length = Math.hypot(x[b] - x[a], y[b] - y[a]);
      const tolerance = STRAIGHT * length + draft.rounding * (Math.abs(x[a]) + Math.abs(y[a]));
      for (let k = 0; k < order - 1; k++) {
        const node = nodes[start[cell] + corners + edge * (order - 1) + k];
        const across = (x[node] - x[a]) * (y[b] - y[a]) - (y[node] - y[a]) * (x[b] - x[a]);
        if (Math.abs(across) > tolerance * length) highest = order;
      }
    }
  });
  return highest;
}

/**
 * The nodes of every triangle at degree 2 or 3, for `curveMesh`. A diagonal bends only as much as its
 * quadrilateral departs from a straight one, so that of a straight quadrilateral is straight.
 */
export function curvedNodes(cells: Cells, pieces: Pieces, at: Coordinates, degree: number): Float64Array {
  const size = ((degree + 1) * (degree + 2)) / 2;
  const result = new Float64Array(2 * size * pieces.cell.length);
  const lattice = new Float64Array(LATTICE_SIZE);
  [at.x, at.y].forEach((values, axis) => {
    pieces.cell.forEach((cell, triangle) => {
      const shape = cells.draft.shapes[cell];
      departures(cells, cell, values, lattice);
      const corners = [0, 1, 2].map((corner) => pieces.corners[3 * triangle + corner]);
      const points = corners.map((corner) => latticeOf(shape)[corner]);
      const ends = corners.map((corner) => values[cells.nodes[cells.start[cell] + corner]]);
      const nodes = [...ends];
      const bends: number[] = [];
      for (let from = 0; from < 3; from++) {
        const to = (from + 1) % 3;
        for (let k = 1; k < degree; k++) {
          const bend = alongLine(lattice, shape.order, points[from], points[to], k / degree);
          bends.push(bend);
          nodes.push(ends[from] + ((k / degree) * (ends[to] - ends[from]) + bend));
        }
      }
      if (degree === 3) {
        const bend =
          shape.order === 3 ? lattice[(points[0] + points[1] + points[2]) / 3] : centreFromEdges(bends);
        nodes.push(ends[0] + ((ends[1] - ends[0] + (ends[2] - ends[0])) / 3 + bend));
      }
      for (let node = 0; node < size; node++) result[2 * (size * triangle + node) + axis] = nodes[node];
    });
  });
  return result;
}

/** The most by which values at high-order nodes differ from what the corners imply, and in which cell. */
export function largestDeparture(cells: Cells, values: Float64Array): { size: number; cell: number } {
  const lattice = new Float64Array(LATTICE_SIZE);
  const largest = { size: 0, cell: 0 };
  cells.draft.shapes.forEach(({ order }, cell) => {
    if (order === 1) return;
    departures(cells, cell, values, lattice);
    for (const departure of lattice) {
      if (Math.abs(departure) > largest.size) Object.assign(largest, { size: Math.abs(departure), cell });
    }
  });
  return largest;
}
