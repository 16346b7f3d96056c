import type { Point, TriangleMesh } from "./mesh.js";

type Triangles = Pick<TriangleMesh, "vertices" | "triangles">;

export interface Extent {
  readonly x: readonly [min: number, max: number];
  readonly y: readonly [min: number, max: number];
}

/** Derivatives of the map from the reference triangle. The element's area is twice `jacobian`. */
export interface ElementGeometry {
  readonly xr: number;
  readonly xs: number;
  readonly yr: number;
  readonly ys: number;
  readonly jacobian: number;
}

/** The box around the given vertices. */
export function extentOf(vertices: Float64Array, chosen: ArrayLike<number>): Extent {
  let [xMin, xMax, yMin, yMax] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < chosen.length; i++) {
    const x = vertices[2 * chosen[i]];
    const y = vertices[2 * chosen[i] + 1];
    xMin = Math.min(xMin, x);
    xMax = Math.max(xMax, x);
    yMin = Math.min(yMin, y);
    yMax = Math.max(yMax, y);
  }
  return { x: [xMin, xMax], y: [yMin, yMax] };
}

/** The box around the elements. Vertices that no element uses do not count. */
export function meshExtent({ vertices, triangles }: Triangles): Extent {
  return extentOf(vertices, triangles);
}

/** The distance by which rounding may have moved a point of this box. */
export function roundOff({ x, y }: Extent): number {
  return 4 * Number.EPSILON * Math.max(-x[0], x[1], -y[0], y[1]);
}

/** Uses only differences between vertices, so a large offset of the coordinates costs no digits. */
export function elementGeometry({ vertices, triangles }: Triangles, element: number): ElementGeometry {
  const a = 2 * triangles[3 * element];
  const b = 2 * triangles[3 * element + 1];
  const c = 2 * triangles[3 * element + 2];
  const xr = (vertices[b] - vertices[a]) / 2;
  const xs = (vertices[c] - vertices[a]) / 2;
  const yr = (vertices[b + 1] - vertices[a + 1]) / 2;
  const ys = (vertices[c + 1] - vertices[a + 1]) / 2;
  return { xr, xs, yr, ys, jacobian: xr * ys - xs * yr };
}

/**
 * The image of the reference point (r, s). Vertices come out exactly, a point of an edge parallel to an axis
 * keeps that edge's coordinate, and a face point has the same bits from both elements that share it.
 */
export function mapToElement(
  { vertices, triangles }: Triangles,
  element: number,
  r: number,
  s: number,
): Point {
  const a = 2 * triangles[3 * element];
  const b = 2 * triangles[3 * element + 1];
  const c = 2 * triangles[3 * element + 2];
  return {
    x: interpolate(vertices[a], vertices[b], vertices[c], r, s),
    y: interpolate(vertices[a + 1], vertices[b + 1], vertices[c + 1], r, s),
  };
}

function interpolate(a: number, b: number, c: number, r: number, s: number): number {
  if (s === -1) return alongFace(a, b, r);
  if (r === -s) return alongFace(b, c, s);
  if (r === -1) return alongFace(a, c, s);
  return a + ((1 + r) * (b - a) + (1 + s) * (c - a)) / 2;
}

/** Steps from the nearer end, so that (from, to, t) and (to, from, -t) take the same operations. */
function alongFace(from: number, to: number, t: number): number {
  if (t === 0) return (from + to) / 2;
  return t < 0 ? from + ((1 + t) * (to - from)) / 2 : to + ((1 - t) * (from - to)) / 2;
}
