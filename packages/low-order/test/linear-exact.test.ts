import { describe, expect, test } from "@jest/globals";
import { type EdgeOperator, type SbpOperators, sbpOperators } from "@shoal/operators";
import fc from "fast-check";
import { linearExactOperator } from "../src/index.js";
import { positivityStep, stars } from "./stars.js";

/** The largest error in Σⱼ cᵢⱼ uⱼ = wᵢ ∇u for u = 1, which is closure, and for u = r and u = s. */
function linearError(operators: SbpOperators, edges: EdgeOperator) {
  const { r, s, weights } = operators;
  const fields = [
    { u: r.map(() => 1), gradient: [0, 0] },
    { u: r, gradient: [1, 0] },
    { u: s, gradient: [0, 1] },
  ];
  const errors = stars(operators, edges).flatMap((star, i) =>
    fields.flatMap(({ u, gradient }) =>
      gradient.map((slope, axis) =>
        star.reduce((sum, { to, c }) => sum + c[axis] * u[to], -weights[i] * slope),
      ),
    ),
  );
  return Math.max(...errors.map(Math.abs));
}

// The steps m / Σd are for half a unit square and unit wave speed, from an independent implementation.
describe.each([
  ["legendre", 1, 0.105],
  ["lobatto", 1, 0.112],
  ["legendre", 2, 0.043],
  ["lobatto", 2, 0.044],
  ["legendre", 3, 0.027],
  ["lobatto", 3, 0.03],
  ["legendre", 4, 0.017],
  ["lobatto", 4, 0.017],
] as const)("%s degree %i", (family, degree, step) => {
  const operators = sbpOperators(degree, family);
  const edges = linearExactOperator(operators);
  const leaving = stars(operators, edges);

  test("closes and is exact for linear functions", () => {
    expect(linearError(operators, edges)).toBeLessThan(1e-15);
  });

  test("has fewer than four edges a node, in order", () => {
    const keys = Array.from(edges.first, (i, e) => i * operators.nodeCount + edges.second[e]);
    expect(keys.length).toBeLessThan(4 * operators.nodeCount);
    expect(keys).toEqual([...new Set(keys)].sort((a, b) => a - b));
    expect(edges.first.every((i, e) => i < edges.second[e])).toBe(true);
  });

  // These two generate all six symmetries. Edge vectors map like normals, by the inverse transpose.
  test.each([
    { name: "reflection", point: (r: number, s: number) => [s, r], vector: ([a, b]: number[]) => [b, a] },
    {
      name: "rotation",
      point: (r: number, s: number) => [-1 - r - s, r],
      vector: ([a, b]: number[]) => [-b, a - b],
    },
  ])("is invariant under $name", ({ point, vector }) => {
    const { r, s } = operators;
    const image = Array.from(r, (_, i) => {
      const [x, y] = point(r[i], s[i]);
      return r.findIndex((_, j) => Math.hypot(r[j] - x, s[j] - y) < 1e-14);
    });
    edges.first.forEach((i, e) => {
      const moved = leaving[image[i]].find(({ to }) => to === image[edges.second[e]]);
      expect(moved?.c).toEqual(vector([edges.r[e], edges.s[e]]).map((value) => expect.closeTo(value, 13)));
    });
  });

  test(`allows a step of ${step}`, () => {
    expect(positivityStep(operators, edges)).toBeCloseTo(step, 3);
  });
});

describe("on a given graph", () => {
  const operators = sbpOperators(2, "legendre");
  const complete = Array.from(operators.r).flatMap((_, second) =>
    Array.from({ length: second }, (_, first) => ({ first, second, weight: 1 })),
  );

  test("any weights give an exact operator, of a lower weighted norm than the default one", () => {
    const size = { minLength: 100, maxLength: 100 };
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 1000 }), size), (weights) => {
        const weightOf = (i: number, j: number) => weights[10 * i + j];
        const norm = ({ first, second, r, s }: EdgeOperator) =>
          first.reduce((sum, i, e) => sum + (r[e] ** 2 + s[e] ** 2) / weightOf(i, second[e]), 0);
        const graph = complete.map((edge) => ({ ...edge, weight: weightOf(edge.first, edge.second) }));
        const edges = linearExactOperator(operators, graph);
        expect(linearError(operators, edges)).toBeLessThan(1e-15);
        expect(norm(edges)).toBeLessThan(norm(linearExactOperator(operators)));
      }),
    );
  });

  test.each([
    [[], /No operator on these 0 edges/],
    [complete.slice(0, 20), /No operator on these 20 edges/],
    [[{ first: 3, second: 10, weight: 1 }], /3-10 must join two of the nodes 0 to 9/],
    [[{ first: 0, second: 1, weight: 0 }], /positive, finite weight/],
    [[...complete, complete[0]], /0-1 is listed twice/],
  ])("bad graph %# is refused", (graph, message) => {
    expect(() => linearExactOperator(operators, graph)).toThrow(message);
  });
});
