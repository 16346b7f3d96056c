import { expect, test } from "@jest/globals";
import { gaussLegendre, gaussLobatto, triangleQuadrature } from "../src/index.js";
import { largest, quadratureError, range, sum } from "./algebra.js";

const counts = [2, 3, 4, 5, 6, 7, 8, 9, 20, 51];

test.each([
  ...[1, ...counts].map((count) => ({ name: "Legendre", count, rule: gaussLegendre, exact: 2 * count - 1 })),
  ...counts.map((count) => ({ name: "Lobatto", count, rule: gaussLobatto, exact: 2 * count - 3 })),
])("$count Gauss-$name points ascend, mirror and are exact to degree $exact", ({ count, rule, exact }) => {
  const { points, weights } = rule(count);
  const errors = range(exact + 1).map(
    (n) => sum(count, (i) => weights[i] * points[i] ** n) - (n % 2 ? 0 : 2 / (n + 1)),
  );
  expect(largest(errors)).toBeLessThan(4e-15);
  expect(points).toEqual(points.toSorted());
  expect(points).toEqual(points.toReversed().map((t) => 0 - t));
  expect(weights).toEqual(weights.toReversed());
  expect(points[0] === -1).toBe(rule === gaussLobatto);
});

test.each(range(21))("the collapsed rule of degree %i is exact, positive and inside", (degree) => {
  const rule = triangleQuadrature(degree);
  expect(quadratureError(rule, degree)).toBeLessThan(4e-15);
  const { r, s, weights } = rule;
  expect(
    Math.min(...weights.map((weight, i) => Math.min(weight, 1 + r[i], 1 + s[i], -r[i] - s[i]))),
  ).toBeGreaterThan(0);
});

test("impossible sizes are refused", () => {
  expect(() => gaussLegendre(0)).toThrow(/at least 1, not 0/);
  expect(() => gaussLobatto(1)).toThrow(/at least 2, not 1/);
  expect(() => triangleQuadrature(1.5)).toThrow(RangeError);
});
