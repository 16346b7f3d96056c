import { describe, expect, test } from "@jest/globals";
import { laxFriedrichsFlux } from "@shoal/fluxes";
import { pointLocator, rectangleMesh, warpMesh } from "@shoal/mesh";
import { sbpOperators } from "@shoal/operators";
import fc from "fast-check";
import { jitteredMesh, largest, noise, periodic, rules, withSimulation } from "./cases.js";
import { convexRates } from "./convex-oracle.js";
import { modalRates } from "./modal-oracle.js";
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

function compare(problem, oracle, tolerance = 1e-12) {
  return withSimulation(
    { boundaries: { boundary: "wall" }, time: { end: 1 }, ...problem },
    async (simulation) => {
      const { degree, nodes } = problem.scheme;
      const expected = oracle(
        nodes && sbpOperators(degree, nodes),
        await simulation.state(),
        simulation.describe().step.seconds,
      );
      const found = await simulation.rates();
      ["h", "hu", "hv"].forEach((part, k) => {
        const difference = largest(expected.map((rate, node) => rate[k] - found[part][node]));
        expect(difference / largest(expected.map((rate) => rate[k]))).toBeLessThan(tolerance);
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

  test.each(["element", "node"])("are those of paper 2 (4.4) with the limiter %s", (limiter) =>
    forSeeds((seed) => {
      const { mesh, initial } = problemFor(seed);
      const signed = randomField(mesh, seed, -1, 1.5);
      const depth = (x, y) => Math.max(1e-4, signed(x, y));
      const problem = {
        mesh,
        initial: { ...initial, depth },
        bed: (x, y) => Math.sin(7 * x * y),
        scheme: { nodes, degree, limiter },
      };
      const oracle = (operators, state, dt) => {
        const { rates, limited } = convexRates(mesh, operators, state, dt, limiter);
        expect(limited).toBeGreaterThan(0);
        return rates;
      };
      // The limiter holds back 1e-12 of each node's water against round-off.
      return compare(problem, oracle, 1e-11);
    }),
  );
});

test.each([1, 2, 3, 4, 5, 6, 7])(
  "on a curved mesh, the modal rates of degree %d are those of paper 1 (2.38)",
  (degree) => {
    const square = periodic(rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [2, 2] }));
    const mesh = warpMesh(square, degree, (x, y) => ({
      x: x + 0.1 * Math.sin(Math.PI * x) * Math.cos(Math.PI * y),
      y: y + 0.1 * Math.sin(Math.PI * x),
    }));
    const wave = (mean, k) => (x, y) => mean + 0.3 * Math.sin(k * x + 3 * y);
    const initial = { depth: wave(2, 5), u: wave(0.2, -4), v: wave(-0.1, 7) };
    // The coordinates are polynomials on each element, so the projection leaves this ridge without a jump.
    const bed = (x) => 0.3 * Math.abs(x);
    return compare({ mesh, boundaries: {}, initial, bed, scheme: { method: "modal", degree } }, (_, state) =>
      modalRates(mesh, degree, state),
    );
  },
);
