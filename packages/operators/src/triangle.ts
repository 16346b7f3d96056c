import { checkWholeNumber } from "./checks.js";
import { gaussLegendre } from "./gauss.js";

/** Points of the reference triangle (-1, -1), (1, -1), (-1, 1). */
export interface TrianglePoints {
  readonly r: Float64Array;
  readonly s: Float64Array;
}

/** A quadrature rule on the reference triangle, whose area is 2. */
export interface TriangleRule extends TrianglePoints {
  readonly weights: Float64Array;
}

/** The outward normal of each face, times half the length of that face. */
export const referenceNormals = [
  [0, -1],
  [1, 1],
  [-1, 0],
] as const;

/** Places points of [-1, 1] on each face in turn. Face f runs from vertex f to vertex f + 1. */
export function facePoints(along: ArrayLike<number>): TrianglePoints {
  const points = Float64Array.from(along);
  const backwards = points.map((t) => 0 - t);
  const side = points.map(() => -1);
  return {
    r: Float64Array.of(...points, ...backwards, ...side),
    s: Float64Array.of(...side, ...points, ...backwards),
  };
}

/** Gauss-Legendre points on the square, collapsed onto the triangle: all inside, with positive weights. */
export function triangleQuadrature(exactDegree: number): TriangleRule {
  checkWholeNumber("degree of a quadrature rule", exactDegree, 0);
  const across = gaussLegendre(Math.ceil((exactDegree + 1) / 2));
  // The Jacobian of the collapse raises the degree in s by one.
  const up = gaussLegendre(Math.ceil((exactDegree + 2) / 2));
  const count = across.points.length * up.points.length;
  const rule = { r: new Float64Array(count), s: new Float64Array(count), weights: new Float64Array(count) };
  up.points.forEach((s, row) => {
    const halfWidth = (1 - s) / 2;
    across.points.forEach((a, column) => {
      const node = row * across.points.length + column;
      rule.r[node] = (1 + a) * halfWidth - 1;
      rule.s[node] = s;
      rule.weights[node] = across.weights[column] * up.weights[row] * halfWidth;
    });
  });
  return rule;
}
