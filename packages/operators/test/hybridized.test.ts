import { describe, expect, test } from "@jest/globals";
import {
  faceQuadrature,
  gaussLegendre,
  hybridizedOperators,
  nodeFamilies,
  triangleQuadrature,
} from "../src/index.js";
import { largest, largestEntry, monomials, range, sample, sum, times } from "./algebra.js";

describe.each(nodeFamilies.flatMap((family) => range(7).map((i) => ({ family, degree: i + 1 }))))(
  "degree $degree with $family faces",
  ({ family, degree }) => {
    const volume = triangleQuadrature(2 * degree);
    const face = faceQuadrature(degree, family);
    const { Vq, Vf, Pq, mass, Qr, Qs, Br, Bs } = hybridizedOperators({ degree, volume, face });
    const count = volume.weights.length;

    test("the mass matrix is the identity, and projection undoes interpolation", () => {
      expect(largestEntry(mass.shape, (i, j) => mass.get(i, j) - Number(i === j))).toBeLessThan(1e-14);
      const undone = (i: number, j: number) => sum(count, (q) => Pq.get(i, q) * Vq.get(q, j));
      expect(largestEntry(mass.shape, (i, j) => undone(i, j) - Number(i === j))).toBeLessThan(1e-14);
    });

    describe.each([
      { derivative: "dr", Q: Qr, B: Br },
      { derivative: "ds", Q: Qs, B: Bs },
    ] as const)("$derivative", ({ derivative, Q, B }) => {
      test("Q + Qᵀ = B on the face points and 0 elsewhere, paper 1 (2.19)", () => {
        const boundary = (i: number, j: number) => (i === j && i >= count ? B.get(i - count, j - count) : 0);
        expect(largestEntry(Q.shape, (i, j) => Q.get(i, j) + Q.get(j, i) - boundary(i, j))).toBe(0);
      });

      test("Q differentiates polynomials, and vanishes for them at the face points", () => {
        for (const monomial of monomials(degree)) {
          const values = sample(volume, monomial.value);
          const result = times(Q, [...values, ...times(Vf, times(Pq, values))]);
          const exact = sample(volume, monomial[derivative]).map((slope, q) => slope * volume.weights[q]);
          expect(largest(result.map((term, i) => term - (i < count ? exact[i] : 0)))).toBeLessThan(1e-14);
        }
      });
    });
  },
);

test.each([
  [3, 2, 4],
  [3, 4, 4],
  [3, 6, 2],
  // Enough points and exact to 2N - 1, but one mode vanishes at all of them.
  [4, 7, 5],
])("degree %i refuses a volume rule of degree %i with %i face points", (degree, exact, count) => {
  const rules = { volume: triangleQuadrature(exact), face: gaussLegendre(count) };
  expect(() => hybridizedOperators({ degree, ...rules })).toThrow(`too weak for degree ${degree}`);
});
