import { describe, expect, test } from "@jest/globals";
import { sbpOperators } from "@shoal/operators";
import { isConnected } from "../src/graph.js";
import { graphLaplacianOperator, radiusGraph, smallestRadius } from "../src/index.js";
import { positivityStep, stars } from "./stars.js";

// From an independent implementation: the radius at which the graph connects, and the paper's step m / (2 Σd).
describe.each([
  ["legendre", 1, 1.52, 0.049],
  ["legendre", 2, 1.16, 0.022],
  ["legendre", 3, 0.98, 0.012],
  ["legendre", 4, 0.78, 0.0087],
  ["lobatto", 1, 1.23, 0.054],
  ["lobatto", 2, 0.87, 0.012],
  ["lobatto", 3, 0.88, 0.0085],
  ["lobatto", 4, 0.73, 0.0092],
] as const)("%s degree %i", (family, degree, threshold, step) => {
  const operators = sbpOperators(degree, family);
  const smallest = Math.ceil(20 * threshold) / 20;

  test(`connects at a radius of ${threshold}`, () => {
    const connects = (radius: number) => isConnected(radiusGraph(operators, { radius }), operators.nodeCount);
    expect([connects(threshold - 0.01), connects(threshold + 0.01)]).toEqual([false, true]);
    expect(smallestRadius(operators)).toBe(smallest);
    expect(() => graphLaplacianOperator(operators, { radius: smallest - 0.05 })).toThrow(`is ${smallest}.`);
  });

  test(`allows a step of ${step}`, () => {
    const measured = positivityStep(operators, graphLaplacianOperator(operators)) / 2;
    expect(Number(measured.toPrecision(2))).toBe(step);
  });

  test.each([smallest, 2.25, 10])("closes, with differences of a potential, at radius %d", (radius) => {
    const edges = graphLaplacianOperator(operators, { radius });
    const leaving = stars(operators, edges);
    expect(Math.min(...edges.r.map((r, e) => Math.hypot(r, edges.s[e])))).toBeGreaterThan(1e-6);
    for (const axis of [0, 1]) {
      const potential = new Map([[0, 0]]);
      for (const [node, phi] of potential) {
        expect(leaving[node].reduce((sum, { c }) => sum + c[axis], 0)).toBeCloseTo(0, 14);
        for (const { to, c } of leaving[node].filter(({ to }) => to !== node)) {
          if (potential.has(to)) expect(potential.get(to)).toBeCloseTo(phi - c[axis], 13);
          else potential.set(to, phi - c[axis]);
        }
      }
      expect(potential.size).toBe(operators.nodeCount);
    }
  });
});

test("with power 0 all balls are alike", () => {
  // The four halves of the short sides are 1 long, and so are two of the lines between midpoints.
  const count = (radius: number) => radiusGraph(sbpOperators(1, "lobatto"), { radius, power: 0 }).length;
  expect([0.99, 1.01, 3].map(count)).toEqual([0, 6, 15]);
});

test.each([0, -1, Number.NaN, Infinity])("a radius of %d is refused", (radius) => {
  expect(() => graphLaplacianOperator(sbpOperators(2, "lobatto"), { radius })).toThrow(/positive, finite/);
});
