import { describe, expect, test } from "@jest/globals";
import { gaussLegendre, lineBasis, lineOperators } from "../src/index.js";
import { largest, largestEntry, range, sum, times } from "./algebra.js";

describe.each([1, 2, 3, 4, 5, 6, 7, 8])("degree %i", (degree) => {
  const { nodeCount, r, weights, Q, S, vandermonde, projection } = lineOperators(degree);

  test("Q differentiates every power", () => {
    for (const n of range(nodeCount)) {
      const slopes = times(
        Q,
        r.map((x) => x ** n),
      );
      const errors = slopes.map((slope, i) => slope - (n === 0 ? 0 : weights[i] * n * r[i] ** (n - 1)));
      expect(largest(errors)).toBeLessThan(3e-15);
    }
  });

  test("Q is the antisymmetric S plus half the boundary matrix", () => {
    const boundary = (i: number, j: number) => (i === j ? Number(i === degree) - Number(i === 0) : 0);
    expect(largestEntry(S.shape, (i, j) => S.get(i, j) + S.get(j, i))).toBe(0);
    expect(largestEntry(S.shape, (i, j) => Q.get(i, j) - S.get(i, j) - boundary(i, j) / 2)).toBeLessThan(
      1e-15,
    );
  });

  test("the projection inverts the basis at the nodes", () => {
    const entry = (i: number, j: number) =>
      sum(nodeCount, (k) => projection.get(i, k) * vandermonde.get(k, j));
    expect(largestEntry(Q.shape, (i, j) => entry(i, j) - Number(i === j))).toBeLessThan(3e-15);
    expect(largestEntry(Q.shape, (i, j) => vandermonde.get(i, j) - lineBasis(degree, r[i])[j])).toBe(0);
  });

  test("the basis is orthonormal", () => {
    const rule = gaussLegendre(nodeCount);
    const values = Array.from(rule.points, (x) => lineBasis(degree, x));
    const inner = (i: number, j: number) =>
      sum(nodeCount, (k) => rule.weights[k] * values[k][i] * values[k][j]);
    expect(largestEntry(Q.shape, (i, j) => inner(i, j) - Number(i === j))).toBeLessThan(3e-15);
  });
});

test("operators are shared, and the basis fills a given array", () => {
  const values = new Float64Array(4);
  expect(lineOperators(3)).toBe(lineOperators(3));
  expect(lineBasis(3, 0.2, values)).toBe(values);
  expect(() => lineBasis(2, 0.2, values)).toThrow(/3 values, not 4/);
});

test.each([0, 9, 1.5, Number.NaN])("degree %d is refused", (degree) => {
  expect(() => lineOperators(degree)).toThrow(/from 1 to 8/);
});
