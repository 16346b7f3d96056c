import { checkKeys, checkPair, checkRange } from "./checks.js";
import { MeshError, type TriangleMesh } from "./mesh.js";
import { triangleMesh } from "./triangle-mesh.js";

/** The ranges of x and y, and the number of cells along each. */
export interface Rectangle {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  readonly cells: readonly [number, number];
}

/** A cell has six faces, and faces are numbered in 32 bits. */
const maxCells = Math.floor(2 ** 31 / 6);

/**
 * Cells run row by row from the bottom left. The falling diagonal cuts each into a lower, then an upper
 * triangle, which both start at their right angle. The sides are named left, right, bottom and top.
 */
export function rectangleMesh(rectangle: Rectangle): TriangleMesh {
  checkKeys("rectangleMesh", rectangle, ["x", "y", "cells"]);
  checkRectangle(rectangle);
  const [nx, ny] = rectangle.cells;
  const row = nx + 1;
  const vertices = new Float64Array(2 * row * (ny + 1));
  for (let vertex = 0; 2 * vertex < vertices.length; vertex++) {
    vertices[2 * vertex] = gridLine(rectangle.x, vertex % row, nx);
    vertices[2 * vertex + 1] = gridLine(rectangle.y, Math.floor(vertex / row), ny);
  }
  const triangles = new Int32Array(6 * nx * ny);
  for (let cell = 0; cell < nx * ny; cell++) {
    const below = cell + Math.floor(cell / nx);
    const above = below + row;
    triangles.set([below, below + 1, above, above + 1, above, below + 1], 6 * cell);
  }
  const boundaries = {
    left: side(0, row, ny),
    right: side(nx, row, ny),
    bottom: side(0, 1, nx),
    top: side(row * ny, 1, nx),
  };
  return triangleMesh({ vertices, triangles, boundaries });
}

function checkRectangle({ x, y, cells }: Rectangle): void {
  checkRange("The rectangle's x", x);
  checkRange("The rectangle's y", y);
  checkPair("The rectangle's number of cells", cells);
  const described = `The rectangle has ${cells[0]} by ${cells[1]} cells.`;
  if (![cells[0], cells[1]].every((count) => Number.isInteger(count) && count >= 1)) {
    throw new MeshError(`${described} Give two whole numbers of at least 1.`);
  }
  if (cells[0] * cells[1] > maxCells) throw new MeshError(`${described} Use at most ${maxCells} in all.`);
}

export function gridLine(range: readonly [number, number], line: number, cells: number): number {
  return line === cells ? range[1] : range[0] + ((range[1] - range[0]) * line) / cells;
}

/** The vertex pairs of `edges` edges in a line. */
function side(start: number, stride: number, edges: number): Int32Array {
  return Int32Array.from({ length: 2 * edges }, (_, i) => start + stride * Math.ceil(i / 2));
}
