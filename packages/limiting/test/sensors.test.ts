import { expect, test } from "@jest/globals";
import { flowConvergence, shockFactor, weakBoreFactor } from "../src/index.js";
import { nodes, onElements } from "./elements.js";

test("the factor for shocks follows the energy in the two highest modes, at any scale", async () => {
  const identity = Float64Array.from({ length: nodes ** 2 }, (_, n) => Number(n % (nodes + 1) === 0));
  const threshold = 0.5 * 10 ** (-1.8 * nodes ** 0.25);
  const amplitude = (share) => Math.sqrt(share / (1 - share));
  const modes = [
    [0, 0, 0, 0, 0],
    [1, 5, 3, 0, 0],
    [1, 0, 0, 0, amplitude(threshold / 10 ** 0.5)],
    [1e20, 0, 0, 1e20 * amplitude(threshold / 10 ** 0.5), 0],
    [1, 0, 0, 0, 1],
  ];
  const thetas = await onElements(
    modes.map((element) => element.map((z) => ({ z }))),
    (at) => shockFactor({ degree: nodes - 1, projection: { data: identity } }, (i) => at(i).z),
  );
  for (const [n, expected] of [1, 1, 0.75, 0.75, 0.5].entries()) expect(thetas[n]).toBeCloseTo(expected, 12);
});

test("a weak bore is limited, but not a rarefaction, a vortex, a smooth wave or a shore", async () => {
  // The middles of the sides of a unit square, and a point of no weight.
  const sides = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [0, 0],
  ];
  const element = (velocity, { roughness = 1e-5, least = 0.9 } = {}) =>
    sides.map(([x, y]) => ({ x, y, length: Math.hypot(x, y), ...velocity(x / 2, y / 2), roughness, least }));
  const bore = (x) => ({ u: -0.1 * x, v: 0 });
  const elements = [
    element(bore),
    element((x) => bore(-x)),
    element((x, y) => ({ u: -0.1 * x - y, v: x })),
    element(bore, { roughness: 5e-7 }),
    element(bore, { least: 0.2 }),
    element(() => ({ u: 0, v: 0 })),
  ];
  const factors = await onElements(elements, (at) =>
    weakBoreFactor(at(0).roughness, flowConvergence(nodes, at), {
      least: at(0).least,
      greatest: 1,
      celerity: 1,
    }),
  );
  expect(Array.from(factors)).toEqual([0.5, 1, 1, 1, 1, 1]);
});
