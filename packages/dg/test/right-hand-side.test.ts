import { describe, expect, test } from "@jest/globals";
import { laxFriedrichsFlux } from "@shoal/fluxes";
import { pointLocator } from "@shoal/mesh";
import { sbpOperators } from "@shoal/operators";
import fc from "fast-check";
import { jitteredMesh, largest, noise, rules, withSimulation } from "./cases.js";
import { limitedRates, paperRates } from "./oracle.js";

/** Values that differ from node to node, and from one side of a face to the other. */
function randomField(mesh, seed, min, max) {
  const locate = pointLocator(mesh);
  return (x, y) => {
    const { element } = locate(x, y);
    const wiggle = Math.sin(40 * x * noise(seed, element) + 40 * y * noise(element, seed, 1));
    return min + ((max - min) * (1 + wiggle * noise(seed, element, 2) ** 3)) / 2;
  };
}

function compare(problem, oracle) {
  return withSimulation(
    { ...problem, boundaries: { boundary: "wall" }, time: { end: 1 } },
    async (simulation) => {
      const { degree, nodes } = problem.scheme;
      const expected = oracle(
        sbpOperators(degree, nodes),
        await simulation.state(),
        simulation.describe().step.seconds,
      );
      const found = await simulation.rates();
      ["h", "hu", "hv"].forEach((part, k) => {
        const difference = largest(expected.map((rate, node) => rate[k] - found[part][node]));
        expect(difference / largest(expected.map((rate) => rate[k]))).toBeLessThan(1e-12);
      });
    },
  );
}

const forSeeds = (check) => fc.assert(fc.asyncProperty(fc.noShrink(fc.nat(1e4)), check), { numRuns: 2 });

describe.each(rules)("on random states, the compiled rates for %s nodes of degree %d", (nodes, degree) => {
  const problemFor = (seed) => {
    const mesh = jitteredMesh(1, 5, seed);
    const initial = {
      depth: randomField(mesh, seed, 0.1, 3),
      u: randomField(mesh, seed + 1, -3, 4),
      v: randomField(mesh, seed + 2, -3, 2),
    };
    return { mesh, initial };
  };

  test("are those of paper 1 (3.22)", () =>
    forSeeds((seed) => {
      const problem = problemFor(seed);
      const scheme = { nodes, degree, limiter: "none", surfaceFlux: laxFriedrichsFlux };
      const bed = (x, y) => Math.sin(17 * x + seed) * Math.cos(23 * y);
      return compare({ ...problem, bed, scheme }, (operators, state) =>
        paperRates(problem.mesh, operators, state),
      );
    }));

  test.each(["none", "low-order", "shoreline"])(
    "are those of the wet/dry scheme with the limiter %s",
    (limiter) =>
      forSeeds((seed) => {
        const { mesh, initial } = problemFor(seed);
        const signed = randomField(mesh, seed, -0.5, 1.5);
        const depth = limiter === "none" ? initial.depth : (x, y) => (signed(x, y) < 1e-5 ? 0 : signed(x, y));
        const problem = {
          mesh,
          initial: { ...initial, depth },
          bed: randomField(mesh, seed + 3, 0, 2),
          scheme: { nodes, degree, limiter, surfaceFlux: "wet-dry" },
        };
        return compare(problem, (operators, state, dt) => {
          const { rates, thetas } = limitedRates(mesh, operators, state, dt, limiter);
          if (limiter === "shoreline") expect(new Set(thetas).size).toBeGreaterThan(3);
          return rates;
        });
      }),
  );
});
