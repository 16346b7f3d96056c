import { evaluateNet, netMinimum, netPowers, netSize } from "./bernstein.js";
import { type Curvature, describePoint, type Point, type TriangleMesh } from "./mesh.js";

/** As much of a mesh as its shape depends on. */
export type Triangles = Pick<TriangleMesh, "vertices" | "triangles" | "curvature">;

export const axes = ["x", "y"] as const;

/** Mesh generators place points that should match only to about this share of the domain's size. */
const relativeTolerance = 1e-10;

/** A box with sides along the axes. */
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

/** The box around the elements, with the bulges of curved ones. Vertices that no element uses do not count. */
export function meshExtent(mesh: Triangles): Extent {
  const corners = extentOf(mesh.vertices, mesh.triangles);
  const { curvature } = mesh;
  if (curvature === undefined) return corners;
  const { degree } = curvature;
  const powers = netPowers(degree);
  const net = new Float64Array(powers.length);
  const tolerance = roundOff(corners);
  const [x, y] = axes.map((axis, offset): [number, number] => {
    const [min, max] = corners[axis];
    // How far the elements reach beyond each end of the vertices' range, as negative numbers.
    let [below, above] = [0, 0];
    for (let element = 0; 3 * element < mesh.triangles.length; element++) {
      const [a, b, c] = [0, 1, 2].map(
        (corner) => mesh.vertices[2 * mesh.triangles[3 * element + corner] + offset],
      );
      const displacement = displacementNet(curvature, axis, element);
      const reach = (end: number, sign: number, sofar: number): number => {
        powers.forEach(([i, j], k) => {
          net[k] =
            sign *
            (((degree - i - j) * (a - end) + i * (b - end) + j * (c - end)) / degree + displacement[k]);
        });
        return netMinimum(degree, net, sofar, tolerance);
      };
      below = reach(min, 1, below);
      above = reach(max, -1, above);
    }
    return [min + below, max - above];
  });
  return { x, y };
}

/** A view of one element's coefficients. */
export function displacementNet(curvature: Curvature, axis: "x" | "y", element: number): Float64Array {
  const size = netSize(curvature.degree);
  return curvature[axis].subarray(size * element, size * (element + 1));
}

/** The distance within which two points that a user gives are the same. */
export function matchTolerance({ vertices, triangles }: Triangles): number {
  const extent = extentOf(vertices, triangles);
  return (
    relativeTolerance * Math.hypot(extent.x[1] - extent.x[0], extent.y[1] - extent.y[0]) + roundOff(extent)
  );
}

/** The Jacobian is a quarter of base times height, so this is that of an element about `height` high. */
export function negligibleJacobian({ xr, xs, yr, ys }: ElementGeometry, height: number): number {
  return height * Math.max(Math.abs(xr), Math.abs(xs), Math.abs(yr), Math.abs(ys));
}

export function describeElement(mesh: Triangles, element: number): string {
  const { x, y } = mapToElement(mesh, element, -1 / 3, -1 / 3);
  const rounded = (value: number): number => Number(value.toPrecision(9));
  return `element ${element} near ${describePoint({ x: rounded(x), y: rounded(y) })}`;
}

/** The distance by which rounding may have moved a point of this box. */
export function roundOff({ x, y }: Extent): number {
  return 4 * Number.EPSILON * Math.max(-x[0], x[1], -y[0], y[1]);
}

/**
 * The straight triangle on an element's vertices; `geometricFactors` follows curvature. Uses only differences
 * between vertices, so a large offset of the coordinates costs no digits.
 */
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
  { vertices, triangles, curvature }: Triangles,
  element: number,
  r: number,
  s: number,
): Point {
  const a = 2 * triangles[3 * element];
  const b = 2 * triangles[3 * element + 1];
  const c = 2 * triangles[3 * element + 2];
  const x = interpolate(vertices[a], vertices[b], vertices[c], r, s);
  const y = interpolate(vertices[a + 1], vertices[b + 1], vertices[c + 1], r, s);
  if (curvature === undefined) return { x, y };
  return {
    x: x + evaluateNet(curvature.degree, displacementNet(curvature, "x", element), r, s),
    y: y + evaluateNet(curvature.degree, displacementNet(curvature, "y", element), r, s),
  };
}

/** The linear function with the values a, b and c at the vertices. */
export function interpolate(a: number, b: number, c: number, r: number, s: number): number {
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
