import type { Cells, Coordinates } from "./cells.js";

/** The triangles that the cells become, in the cells' order. */
export interface Pieces {
  /** The cell of each triangle. */
  readonly cell: Int32Array;
  /** The first triangle of each cell, and then their count. */
  readonly first: Int32Array;
  /** Three of its cell's corners, 0 to 3, for each triangle. */
  readonly corners: Uint8Array;
}

const WHOLE = [0, 1, 2];
const ALONG_02 = [0, 1, 2, 0, 2, 3];
const ALONG_13 = [0, 1, 3, 1, 2, 3];

export function splitCells(cells: Cells, at: Coordinates): Pieces {
  const { shapes } = cells.draft;
  const first = new Int32Array(shapes.length + 1);
  for (let cell = 0; cell < shapes.length; cell++) first[cell + 1] = first[cell] + shapes[cell].corners - 2;
  const count = first[shapes.length];
  const pieces = { first, cell: new Int32Array(count), corners: new Uint8Array(3 * count) };
  shapes.forEach((shape, cell) => {
    pieces.cell.fill(cell, first[cell], first[cell + 1]);
    pieces.corners.set(shape.corners === 3 ? WHOLE : betterHalves(cells, cell, at), 3 * first[cell]);
  });
  return pieces;
}

/** Ties, as in a rectangle, go to the first diagonal whatever the round-off. */
const TIE = 1e-6;

/** A diagonal outside a non-convex quadrilateral turns one half over, and so has a negative quality. */
function betterHalves({ draft, nodes, start }: Cells, cell: number, at: Coordinates): number[] {
  const [a, b, c, d] = nodes.subarray(start[cell], start[cell] + 4);
  const turn = Math.sign(doubleArea(at, a, b, c) + doubleArea(at, a, c, d));
  const along02 = Math.min(turn * quality(at, a, b, c), turn * quality(at, a, c, d));
  const along13 = Math.min(turn * quality(at, a, b, d), turn * quality(at, b, c, d));
  if (!(Math.max(along02, along13) > 0)) {
    const remedy = "List four different corners in order around it.";
    throw draft.elementError(cell, "is a quadrilateral that crosses itself or has collapsed", remedy);
  }
  return along13 > along02 * (1 + TIE) ? ALONG_13 : ALONG_02;
}

function doubleArea({ x, y }: Coordinates, a: number, b: number, c: number): number {
  return (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
}

/** Signed area over the sum of squared sides, which is largest for an equilateral triangle. */
function quality(at: Coordinates, a: number, b: number, c: number): number {
  const squared = (p: number, q: number): number => (at.x[p] - at.x[q]) ** 2 + (at.y[p] - at.y[q]) ** 2;
  return doubleArea(at, a, b, c) / (squared(a, b) + squared(b, c) + squared(c, a));
}
