import type { Cells } from "./cells.js";
import type { Shape } from "./draft.js";

/** A cell of order p has its nodes at whole (i, j) from 0 to p, which are stored at `i + ROW * j`. */
const ROW = 4;
export const LATTICE_SIZE = ROW * ROW;

const INSIDE = {
  3: [[], [], [], [1 + ROW]],
  4: [[], [], [1 + ROW], [1 + ROW, 2 + ROW, 2 + 2 * ROW, 1 + 2 * ROW]],
};
const known = new Map<Shape, number[]>();

/** Where each node of the complete element lies, in Gmsh's order. */
export function latticeOf(shape: Shape): number[] {
  let points = known.get(shape);
  if (points) return points;
  const { order } = shape;
  const corners = (shape.corners === 3 ? [0, 1, ROW] : [0, 1, 1 + ROW, ROW]).map((unit) => unit * order);
  const edges = corners.flatMap((from, edge) => {
    const step = (corners[(edge + 1) % corners.length] - from) / order;
    return Array.from({ length: order - 1 }, (_, k) => from + (k + 1) * step);
  });
  points = [...corners, ...edges, ...INSIDE[shape.corners][order]];
  known.set(shape, points);
  return points;
}

/**
 * Writes onto the lattice how far a cell's nodal values are from the linear, or bilinear, function through
 * its corners. Inner nodes that the cell lacks are blended from its edges.
 */
export function departures(cells: Cells, cell: number, values: Float64Array, lattice: Float64Array): void {
  const shape = cells.draft.shapes[cell];
  const { corners, order } = shape;
  const points = latticeOf(shape);
  const first = cells.start[cell];
  const rise = (local: number): number => values[cells.nodes[first + local]] - values[cells.nodes[first]];
  const [alongI, alongJ] = [rise(1), rise(corners - 1)];
  const twist = corners === 4 ? rise(2) - alongI - alongJ : 0;
  lattice.fill(0);
  for (let local = corners; local < points.length; local++) {
    const point = points[local];
    const i = point % ROW;
    const j = (point - i) / ROW;
    const r = i / order;
    const s = j / order;
    if (local < shape.nodes) lattice[point] = rise(local) - (r * alongI + s * alongJ + r * s * twist);
    else if (corners === 3) lattice[point] = centreFromEdges(points.slice(3, 9).map((edge) => lattice[edge]));
    else {
      // Coons patch; its corner terms are zero.
      const acrossI = (1 - r) * lattice[ROW * j] + r * lattice[order + ROW * j];
      lattice[point] = acrossI + (1 - s) * lattice[i] + s * lattice[i + ROW * order];
    }
  }
}

/** The centre of a cubic triangle that is zero at its corners, from its six edge nodes. Exact for quadratics. */
export function centreFromEdges(edges: readonly number[]): number {
  return edges.reduce((sum, value) => sum + value) / 4;
}

/** The polynomial along a line of the lattice between two corners, where it is zero, at the fraction `t`. */
export function alongLine(lattice: Float64Array, order: number, from: number, to: number, t: number): number {
  const step = (to - from) / order;
  let sum = 0;
  for (let k = 1; k < order; k++) {
    let weight = 1;
    for (let m = 0; m <= order; m++) if (m !== k) weight *= (t * order - m) / (k - m);
    sum += weight * lattice[from + k * step];
  }
  return sum;
}
