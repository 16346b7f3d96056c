import { expect, test } from "@jest/globals";
import { triangleBasis, triangleQuadrature, vandermonde, vandermondeGradients } from "../src/index.js";
import { largest, largestEntry, monomials, range, sample, sum, times } from "./algebra.js";

const degrees = range(11);

test.each(degrees)("the basis of degree %i is orthonormal", (degree) => {
  const { r, s, weights } = triangleQuadrature(2 * degree);
  const V = vandermonde(degree, r, s);
  const modes = V.shape[1];
  const inner = (i: number, j: number) => sum(r.length, (q) => weights[q] * V.get(q, i) * V.get(q, j));
  expect(modes).toBe(monomials(degree).length);
  expect(largestEntry([modes, modes], (i, j) => inner(i, j) - Number(i === j))).toBeLessThan(1e-14);
});

test.each(degrees)("degree %i reproduces polynomials and their gradients, at the vertices too", (degree) => {
  const rule = triangleQuadrature(2 * degree);
  const analysis = vandermonde(degree, rule.r, rule.s).transpose(1, 0);
  const points = { r: Float64Array.of(-1, 1, -1, -0.2, 0.3), s: Float64Array.of(-1, -1, 1, -0.5, -0.3) };
  const { Vr, Vs } = vandermondeGradients(degree, points.r, points.s);
  const V = vandermonde(degree, points.r, points.s);
  for (const { value, dr, ds } of monomials(degree)) {
    const modes = times(
      analysis,
      sample(rule, value).map((term, q) => term * rule.weights[q]),
    );
    for (const [matrix, field] of [
      [V, value],
      [Vr, dr],
      [Vs, ds],
    ] as const) {
      const exact = sample(points, field);
      const error = largest(times(matrix, modes).map((term, i) => term - exact[i]));
      expect(error).toBeLessThanOrEqual(1e-14 * largest(matrix.data));
    }
  }
});

test("one point gives a row of the Vandermonde matrix, and a lower degree a prefix", () => {
  const values = triangleBasis(8, -0.4, 0.1);
  expect(values).toEqual(vandermonde(8, [-0.4], [0.1]).data);
  expect(values.slice(0, 10)).toEqual(triangleBasis(3, -0.4, 0.1));
});

test("an array of the right size is reused", () => {
  const values = triangleBasis(3, 0, 0);
  expect(triangleBasis(3, -0.4, 0.1, values)).toBe(values);
  expect(values).toEqual(triangleBasis(3, -0.4, 0.1));
  expect(() => triangleBasis(2, 0, 0, values)).toThrow(/6 values, not 10/);
});

test("a bad degree and unpaired coordinates are refused", () => {
  expect(() => triangleBasis(-1, 0, 0)).toThrow(RangeError);
  expect(() => vandermonde(1, [0, 0], [0])).toThrow(/not 2 and 1/);
});
