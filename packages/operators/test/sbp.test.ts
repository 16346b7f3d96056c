import { describe, expect, test } from "@jest/globals";
import ndarray from "ndarray";
import {
  faceQuadrature,
  type NodeFamily,
  nodeFamilies,
  referenceNormals,
  sbpOperators,
  skewEdges,
} from "../src/index.js";
import { largest, largestEntry, monomials, quadratureError, range, sample, sum, times } from "./algebra.js";

describe.each(nodeFamilies.flatMap((family) => [1, 2, 3, 4].map((degree) => ({ family, degree }))))(
  "$family degree $degree",
  ({ family, degree }) => {
    const operators = sbpOperators(degree, family);
    const { r, s, weights, nodeCount, faceNodes, faceWeights, pointsPerFace } = operators;

    test("the weights are positive and exact to degree 2N - 1", () => {
      expect(Math.min(...weights)).toBeGreaterThan(0);
      expect(quadratureError(operators, 2 * degree - 1)).toBeLessThan(1e-15);
    });

    test("face nodes are the Gauss points, exactly on their faces, and mirror each other to the bit", () => {
      const rule = faceQuadrature(degree, family);
      const along = Array.from(faceNodes.subarray(0, pointsPerFace), (node) => r[node]);
      expect(largest(along.map((t, p) => t - rule.points[p]))).toBeLessThan(3e-16);
      expect(faceWeights).toEqual(rule.weights);
      const back = along.toReversed();
      expect(back).toEqual(along.map((t) => 0 - t));
      expect(Array.from(faceNodes, (node) => [r[node], s[node]])).toEqual([
        ...along.map((t) => [t, -1]),
        ...along.map((t, p) => [back[p], t]),
        ...back.map((t) => [-1, t]),
      ]);
    });

    test("projection keeps polynomials", () => {
      for (const { value } of monomials(degree)) {
        const values = sample(operators, value);
        const kept = times(operators.vandermonde, times(operators.projection, values));
        expect(largest(kept.map((term, i) => term - values[i]))).toBeLessThan(2e-15);
      }
    });

    describe.each([
      { derivative: "dr", axis: 0, Q: operators.Qr, S: operators.Sr },
      { derivative: "ds", axis: 1, Q: operators.Qs, S: operators.Ss },
    ] as const)("$derivative", ({ derivative, axis, Q, S }) => {
      const boundary = range(nodeCount).map((node) =>
        sum(faceNodes.length, (p) =>
          faceNodes[p] === node
            ? faceWeights[p % pointsPerFace] * referenceNormals[Math.floor(p / pointsPerFace)][axis]
            : 0,
        ),
      );

      test("Q = S + B / 2, with S antisymmetric to the bit", () => {
        expect(largestEntry(S.shape, (i, j) => S.get(i, j) + S.get(j, i))).toBe(0);
        const halfB = (i: number, j: number) => (i === j ? boundary[i] / 2 : 0);
        expect(largestEntry(Q.shape, (i, j) => Q.get(i, j) - S.get(i, j) - halfB(i, j))).toBeLessThan(3e-16);
      });

      test("Q differentiates polynomials", () => {
        for (const monomial of monomials(degree)) {
          const exact = sample(operators, monomial[derivative]);
          const errors = times(Q, sample(operators, monomial.value)).map(
            (term, i) => term - weights[i] * exact[i],
          );
          expect(largest(errors)).toBeLessThan(1e-15);
        }
      });

      test("the edge vectors that leave a node close", () => {
        const edges = skewEdges(operators.Sr, operators.Ss);
        const totals = boundary.map((term) => term / 2);
        (axis === 0 ? edges.r : edges.s).forEach((component, e) => {
          totals[edges.first[e]] += component;
          totals[edges.second[e]] -= component;
        });
        expect(largest(totals)).toBeLessThan(1e-15);
      });
    });
  },
);

test("operators are built once", () => {
  expect(sbpOperators(2, "lobatto")).toBe(sbpOperators(2, "lobatto"));
});

test("an unsupported degree or family is refused", () => {
  for (const degree of [0, 1.5, 5, Number.NaN])
    expect(() => sbpOperators(degree, "lobatto")).toThrow(RangeError);
  expect(() => sbpOperators(2, "radau" as NodeFamily)).toThrow(/"radau". Use lobatto or legendre/);
});

describe("skewEdges", () => {
  const skew = (a: number, b: number, c: number) =>
    ndarray(Float64Array.of(0, a, b, -a, 0, c, -b, -c, 0), [3, 3]);

  test("keeps a pair unless both entries vanish to round-off", () => {
    expect(skewEdges(skew(1, 1e-16, 0), skew(0, -1e-16, 1e-9))).toEqual({
      first: Int32Array.of(0, 1),
      second: Int32Array.of(1, 2),
      r: Float64Array.of(1, 0),
      s: Float64Array.of(0, 1e-9),
    });
  });

  test("refuses unequal sizes and entries that are not finite", () => {
    expect(() => skewEdges(skew(1, 1, 1), skew(1, 1, 1).hi(2, 2))).toThrow(/3 by 3 and 2 by 2/);
    expect(() => skewEdges(skew(1, 1, 1), skew(1, Number.NaN, 1))).toThrow(/finite/);
  });
});
