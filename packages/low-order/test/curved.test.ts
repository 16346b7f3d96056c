import { describe, expect, test } from "@jest/globals";
import {
  nodeFamilies,
  type SbpOperators,
  sbpOperators,
  skewEdges,
  vandermondeGradients,
} from "@shoal/operators";
import fc from "fast-check";
import { curvedEdges, graphLaplacianOperator, linearExactOperator } from "../src/index.js";
import { stars } from "./stars.js";

const coefficients = fc.array(
  fc.integer({ min: -50, max: 50 }).map((i) => i / 1000),
  { minLength: 30, maxLength: 30 },
);

/** The identity map plus multiples of the modes up to a degree. */
function factorsOf({ r, s }: SbpOperators, degree: number, modes: number[]) {
  const { Vr, Vs } = vandermondeGradients(degree, r, s);
  const slope = (V: typeof Vr, offset: number, base: number) =>
    r.map((_, i) =>
      modes.slice(offset, offset + V.shape[1]).reduce((sum, mode, k) => sum + mode * V.get(i, k), base),
    );
  return { xr: slope(Vr, 0, 1), xs: slope(Vs, 0, 0), yr: slope(Vr, 15, 0), ys: slope(Vs, 15, 1) };
}

describe.each(nodeFamilies.flatMap((family) => [1, 2, 3, 4].map((degree) => ({ family, degree }))))(
  "$family degree $degree",
  ({ family, degree }) => {
    const operators = sbpOperators(degree, family);
    const high = skewEdges(operators.Sr, operators.Ss);

    test.each([
      ["linear-exact", linearExactOperator(operators)],
      ["graph-Laplacian", graphLaplacianOperator(operators)],
      ["dense graph-Laplacian", graphLaplacianOperator(operators, { radius: 2.5 })],
    ])("the %s operator closes on curved elements", (_, edges) => {
      const map = curvedEdges(operators, edges);
      const reference = stars(operators, edges);
      fc.assert(
        fc.property(coefficients, (modes) => {
          const { xr, xs, yr, ys } = factorsOf(operators, degree, modes);
          const { x, y } = map({ xr, xs, yr, ys });
          const residuals = stars(operators, { ...edges, r: x, s: y }).map((star, i) => {
            const physical = star.map(({ to, c }, k) => {
              const [a, b] = reference[i][k].c;
              return to === i ? [ys[i] * a - yr[i] * b, xr[i] * b - xs[i] * a] : c;
            });
            return Math.hypot(...[0, 1].map((axis) => physical.reduce((sum, c) => sum + c[axis], 0)));
          });
          expect(Math.max(...residuals)).toBeLessThan(5e-15);
        }),
        { numRuns: 20 },
      );
    });

    test.each([
      ["a sparse operator on a straight element", linearExactOperator(operators), 1],
      ["the high-order operator on a curved element", high, degree],
    ])("%s is not corrected", (_, edges, mapDegree) => {
      const modes = Array.from({ length: 30 }, (_, k) => Math.sin(k * k) / 20);
      const { xr, xs, yr, ys } = factorsOf(operators, mapDegree, modes);
      const { x, y } = curvedEdges(operators, edges)({ xr, xs, yr, ys });
      edges.first.forEach((i, e) => {
        const mean = (factor: Float64Array) => (factor[i] + factor[edges.second[e]]) / 2;
        expect(x[e]).toBeCloseTo(mean(ys) * edges.r[e] - mean(yr) * edges.s[e], 13);
        expect(y[e]).toBeCloseTo(mean(xr) * edges.s[e] - mean(xs) * edges.r[e], 13);
      });
    });
  },
);

test("an operator or factors of another rule are refused", () => {
  const [small, large] = [1, 2].map((degree) => sbpOperators(degree, "lobatto"));
  expect(() => curvedEdges(large, linearExactOperator(small))).toThrow(/do not connect all 10 nodes/);
  const factors = { xr: small.r, xs: small.r, yr: small.r, ys: small.r };
  expect(() => curvedEdges(large, linearExactOperator(large))(factors)).toThrow(/at 10 nodes, not 6/);
});
