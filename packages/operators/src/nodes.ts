import { checkWholeNumber } from "./checks.js";
import { gaussLobatto } from "./gauss.js";
import { facePoints, type TrianglePoints } from "./triangle.js";

/** Warburton's blending parameters for degrees 4 to 10. Lower degrees need none, and higher ones take 5/3. */
const blending = [0.1001, 0.2751, 0.98, 1.0999, 1.2832, 1.3648, 1.4773];

/**
 * The equispaced nodes in Gmsh's order: the vertices, the inner points of each face from vertex f to vertex
 * f + 1, and then the interior, which is a smaller triangle in the same order.
 */
export function equispacedNodes(degree: number): TrianglePoints {
  checkWholeNumber("degree of interpolation", degree, 1);
  const points = lattice(degree);
  const [r, s] = [0, 1].map((axis) =>
    Float64Array.from(points, (point) => (2 * point[axis] - degree) / degree),
  );
  return { r, s };
}

/** Warburton's warp-and-blend nodes, which are Lobatto points on each face, in the order of `equispacedNodes`. */
export function interpolationNodes(degree: number): TrianglePoints {
  const { r, s } = equispacedNodes(degree);
  const { points } = gaussLobatto(degree + 1);
  const onFaces = facePoints(points.subarray(1, degree));
  r.set(onFaces.r, 3);
  s.set(onFaces.s, 3);
  const alpha = degree < 4 ? 0 : (blending[degree - 4] ?? 5 / 3);
  for (let node = 3 * degree; node < r.length; node++) {
    const shares = [-(r[node] + s[node]) / 2, (1 + r[node]) / 2, (1 + s[node]) / 2];
    const along = shares.map((from, face) => {
      const [to, opposite] = [shares[(face + 1) % 3], shares[(face + 2) % 3]];
      const t = to - from;
      return ((4 * from * to) / (1 - t * t)) * (1 + (alpha * opposite) ** 2) * shiftToLobatto(points, t);
    });
    r[node] += along[0] - along[1];
    s[node] += along[1] - along[2];
  }
  return { r, s };
}

/** Steps in r and in s from vertex 0. */
function lattice(degree: number): number[][] {
  if (degree <= 0) return degree === 0 ? [[0, 0]] : [];
  const steps = Array.from({ length: degree - 1 }, (_, step) => step + 1);
  return [
    [0, 0],
    [degree, 0],
    [0, degree],
    ...steps.map((step) => [step, 0]),
    ...steps.map((step) => [degree - step, step]),
    ...steps.map((step) => [0, degree - step]),
    ...lattice(degree - 3).map(([i, j]) => [i + 1, j + 1]),
  ];
}

/** The polynomial that gives each equispaced point of [-1, 1] its distance to the matching Lobatto point. */
function shiftToLobatto(lobatto: Float64Array, t: number): number {
  const even = lobatto.map((_, i) => (2 * i) / (lobatto.length - 1) - 1);
  const lagrange = (i: number): number =>
    even.reduce((value, point, j) => (j === i ? value : (value * (t - point)) / (even[i] - point)), 1);
  return even.reduce((shift, point, i) => shift + (lobatto[i] - point) * lagrange(i), 0);
}
