import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  channel,
  g,
  jitteredMesh,
  largest,
  noise,
  randomTerrain,
  rules,
  simulate,
  thacker,
  vortex,
  walls,
  withSimulation,
} from "./cases.js";

const lake = (scheme, datum, scale = 1) => {
  const ground = randomTerrain(50, 20, 1);
  return {
    mesh: jitteredMesh(50, 7),
    bed: (x, y) => datum + scale * (ground(x, y) + noise(x, y)),
    initial: { level: datum + 0.1 },
    boundaries: { boundary: "wall" },
    scheme,
    time: { end: 10 / Math.sqrt(scale) },
  };
};

describe("a lake over rough ground with islands stays at rest", () => {
  test.each(rules)("%s nodes of degree %d, at any datum", async (nodes, degree) => {
    for (const datum of [0, 3000.7, -1e6]) {
      const { maxSpeed, state, start, steps } = await simulate(lake({ nodes, degree }, datum));
      const dry = start.depth.filter((depth) => depth === 0).length / start.depth.length;
      expect(Math.abs(dry - 0.5)).toBeLessThan(0.3);
      expect(steps).toBeGreaterThan(100);
      expect(maxSpeed).toBeLessThan(1e-10);
      expect(largest(state.depth.map((depth, n) => depth - start.depth[n]))).toBeLessThan(1e-12);
    }
  });

  test.each(["open", { level: 3000.1 }])("with the boundary %j", async (boundary) => {
    const { maxSpeed } = await simulate({ ...lake({}, 3000), boundaries: { boundary } });
    expect(maxSpeed).toBeLessThan(1e-10);
  });

  test("kilometres deep, at low order, and in single precision", async () => {
    expect((await simulate(lake({}, 0, 500))).maxSpeed).toBeLessThan(1e-10);
    expect((await simulate(lake({ limiter: "low-order" }, 0))).maxSpeed).toBeLessThan(1e-10);
    expect((await simulate(lake({}, 3000), { precision: "f32" })).maxSpeed).toBeLessThan(1e-4);
  });
});

describe("moving shorelines", () => {
  test("Thacker's planar oscillation converges at a rate of 1.7, to below 0.05 on 32 cells", async () => {
    const [coarse, fine] = [await simulate(thacker(16)), await simulate(thacker(32))];
    expect(fine.error.l1Depth / fine.volume.initial).toBeLessThan(0.05);
    expect(Math.log2(coarse.error.l1Depth / fine.error.l1Depth)).toBeGreaterThan(1.7);
    expect(Math.abs(fine.volume.error)).toBeLessThan(1e-12);
  });

  test.each(rules)("Ritter's dam break on %s nodes of degree %d", async (nodes, degree) => {
    const c = Math.sqrt(g);
    const depth = (x, _, t) => Math.min(1, Math.max(0, 2 * c - x / t) ** 2 / (9 * g));
    const ritter = (cells) => ({
      mesh: channel([-5, 5], cells),
      initial: { depth: (x) => (x < 0 ? 1 : 0) },
      exact: { depth },
      boundaries: walls,
      scheme: { nodes, degree },
      time: { end: 0.6 },
    });
    const [coarse, fine] = [await simulate(ritter(50)), await simulate(ritter(100))];
    const [coarseError, fineError] = [coarse, fine].map(
      ({ error, volume }) => error.l1Depth / volume.initial,
    );
    expect(fine.volume.initial).toBeCloseTo(0.5, 13);
    expect(fineError).toBeLessThan(0.01);
    expect(coarseError / fineError).toBeGreaterThan(1.6);
    expect(fine.minDepth).toBe(0);
    expect(fine.maxSpeed).toBeLessThan(2 * c);
    expect(fine.steps / coarse.steps).toBeLessThan(2.3);
    expect(Math.abs(fine.volume.error)).toBeLessThan(1e-12);
  });

  test("floods over random terrain keep their water, their speeds and their step", () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(1e4),
        fc.constantFrom(...rules),
        fc.constantFrom(0, 0.03),
        async (seed, [nodes, degree], manning) => {
          const ground = randomTerrain(200, 12, seed);
          const problem = {
            mesh: jitteredMesh(200, 10, seed),
            bed: (x, y) => ground(x, y) - x / 20,
            friction: { manning },
            initial: { level: (x) => (x < 50 ? 6 : -99) },
            boundaries: { boundary: "wall" },
            scheme: { nodes, degree },
            time: { end: 40 },
          };
          const result = await simulate(problem);
          const first = await simulate({ ...problem, time: { end: 4 } });
          // The front of a dam break, having fallen to the lowest ground.
          const fall = 6 - Math.min(...result.state.bed);
          expect(result.minDepth).toBe(0);
          expect(result.maxSpeed).toBeLessThan(Math.sqrt(2 * g * (fall + largest(result.start.depth))));
          expect(result.steps).toBeLessThan(2 * 10 * first.steps);
          expect(result.rejectedSteps).toBeLessThan(0.01 * result.steps);
          expect(Math.abs(result.volume.error)).toBeLessThan(1e-12);
        },
      ),
      { numRuns: 12 },
    ));
});

test("blending tells open water, the shore and dry land apart", () =>
  withSimulation(thacker(16), async (simulation) => {
    const { element } = simulation.sitesAt([0.55, -0.49, -1.5], [0.05, 0.1, 0.05]);
    const blending = await simulation.blending();
    expect(Array.from(element, (n) => blending[n])).toEqual([1, 0, Number.NaN]);
  }));

describe("smooth flow", () => {
  test.each(rules)("the vortex converges at over N + ½ on %s nodes of degree %d", async (nodes, degree) => {
    // A short step leaves the error in space alone.
    const [scheme, time] = [
      { nodes, degree, limiter: "none" },
      { end: 0.5, cfl: 0.3 },
    ];
    const errorOn = async (cells) => (await simulate({ ...vortex(cells, scheme), time })).error.l2;
    expect(Math.log2((await errorOn(16)) / (await errorOn(32)))).toBeGreaterThan(degree + 0.5);
  });

  test("the default limiter leaves a resolved vortex at high order", async () => {
    const errorWith = async (limiter) => (await simulate(vortex(32, { degree: 3, limiter }))).error.l2;
    expect(await errorWith("shoreline")).toBeLessThan(1.1 * (await errorWith("none")));
  });
});
