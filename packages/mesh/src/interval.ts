import { checkDimension, checkFlatList, checkKeys, checkRange } from "./checks.js";
import { roundOff } from "./geometry.js";
import { MeshError } from "./mesh.js";
import { gridLine } from "./rectangle.js";

/** A mesh of a line. Element `k` runs from vertex `k` to `k + 1`. Face `2k` is its left end, and face `2k + 1` its right end. */
export interface IntervalMesh {
  readonly dimension: 1;
  readonly elementCount: number;
  /** Increasing. */
  readonly vertices: Float64Array;
  /** For each face, the matching face, or -1. */
  readonly neighbours: Int32Array;
  /** For each face, its index in `boundaryNames`, or -1. */
  readonly faceBoundary: Int32Array;
  /** "left" and "right", or none once the ends are joined. */
  readonly boundaryNames: readonly string[];
}

/** A range with its number of equal cells, or increasing vertices. */
export type IntervalInput =
  | { readonly x: readonly [number, number]; readonly cells: number }
  | { readonly vertices: ArrayLike<number> };

/** An element, and a point of [-1, 1]. */
export interface IntervalLocation {
  readonly element: number;
  readonly r: number;
}

/** A cell has two faces, and faces are numbered in 32 bits. */
const maxCells = 2 ** 30 - 1;

/** Equal cells over a range, or the cells between given vertices, which are copied. */
export function intervalMesh(input: IntervalInput): IntervalMesh {
  checkKeys("intervalMesh", input, Object.hasOwn(input ?? {}, "vertices") ? ["vertices"] : ["x", "cells"]);
  const vertices = checkedVertices("vertices" in input ? input.vertices : evenVertices(input.x, input.cells));
  const elementCount = vertices.length - 1;
  const last = 2 * elementCount - 1;
  const neighbours = Int32Array.from({ length: last + 1 }, (_, face) =>
    face % 2 === 0 ? face - 1 : face + 1,
  );
  neighbours[last] = -1;
  const faceBoundary = new Int32Array(last + 1).fill(-1);
  faceBoundary[0] = 0;
  faceBoundary[last] = 1;
  return { dimension: 1, elementCount, vertices, neighbours, faceBoundary, boundaryNames: ["left", "right"] };
}

/** Makes neighbours of the two ends. The result has no boundaries. */
export function joinEnds(mesh: IntervalMesh): IntervalMesh {
  checkDimension(mesh, 1, "joinPeriodic");
  const neighbours = mesh.neighbours.slice();
  const last = neighbours.length - 1;
  neighbours[0] = last;
  neighbours[last] = 0;
  return { ...mesh, neighbours, faceBoundary: mesh.faceBoundary.map(() => -1), boundaryNames: [] };
}

/** Finds x in the mesh. A point within round-off of a vertex belongs to the lowest-numbered element there. Outside gives `undefined`. */
export function locateInInterval(mesh: IntervalMesh, x: number): IntervalLocation | undefined {
  checkDimension(mesh, 1, "pointLocator");
  const { vertices, elementCount } = mesh;
  const tolerance = roundOff({ x: [vertices[0], vertices[elementCount]], y: [0, 0] });
  if (!(x >= vertices[0] - tolerance && x <= vertices[elementCount] + tolerance)) return undefined;
  let [element, last] = [0, elementCount - 1];
  while (element < last) {
    const middle = (element + last) >> 1;
    if (x <= vertices[middle + 1] + tolerance) last = middle;
    else element = middle + 1;
  }
  const r = (2 * (x - vertices[element])) / (vertices[element + 1] - vertices[element]) - 1;
  return { element, r: Math.min(Math.max(r, -1), 1) };
}

function evenVertices(x: readonly [number, number], cells: number): Float64Array {
  checkRange("The interval", x);
  if (!(Number.isInteger(cells) && cells >= 1 && cells <= maxCells)) {
    throw new MeshError(`The interval has ${cells} cells. Give a whole number from 1 to ${maxCells}.`);
  }
  return Float64Array.from({ length: cells + 1 }, (_, vertex) => gridLine(x, vertex, cells));
}

function checkedVertices(vertices: ArrayLike<number>): Float64Array {
  checkFlatList("the interval's vertices", vertices, "x0, x1");
  if (vertices.length < 2)
    throw new MeshError(`An interval needs at least two vertices, not ${vertices.length}.`);
  for (let i = 0; i < vertices.length; i++) {
    if (!Number.isFinite(vertices[i]))
      throw new MeshError(`Vertex ${i} of the interval is ${vertices[i]}. Give finite numbers.`);
    if (i > 0 && vertices[i] <= vertices[i - 1]) {
      throw new MeshError(
        `Vertex ${i} of the interval, at ${vertices[i]}, is not beyond vertex ${i - 1}, at ${vertices[i - 1]}. List vertices in increasing order, each once.`,
      );
    }
  }
  return new Float64Array(vertices);
}
