import { describe, expect, test } from "@jest/globals";
import { rectangleMesh, warpMesh } from "@shoal/mesh";
import fc from "fast-check";
import { limiters } from "../src/internal/index.js";
import {
  curvedSquare,
  largest,
  noise,
  paperWarp,
  rules,
  simulate,
  vortex,
  walls,
  withSimulation,
} from "./cases.js";

const unlimited = [
  ...rules.map(([nodes, degree]) => ({ nodes, degree, limiter: "none" })),
  ...[1, 2, 3, 4, 5, 6, 7].map((degree) => ({ method: "modal", degree })),
  { method: "modal", degree: 3, nodes: "lobatto" },
];
const limited = rules.flatMap(([nodes, degree]) =>
  limiters.filter((limiter) => limiter !== "none").map((limiter) => ({ nodes, degree, limiter })),
);
const time = { end: 0.02 };

const ripples = (seed, mean, height) => (x, y) =>
  mean + height * Math.sin(7 * x * noise(seed, 1) + 7 * y * noise(seed, 2) + 6 * noise(seed, 3));

describe("on curved elements", () => {
  test.each([...unlimited, ...limited])("a uniform flow stays uniform under %j", async (scheme) => {
    const problem = { mesh: curvedSquare(scheme.degree), initial: { depth: 2, u: 1, v: -0.5 }, scheme, time };
    const rates = await withSimulation(problem, (simulation) => simulation.rates());
    expect(Math.max(...Object.values(rates).map(largest))).toBeLessThan(1e-10);
  });

  test.each([...unlimited, ...limited.filter(({ degree }) => degree === 3)])(
    "a lake stays at rest under %j",
    async (scheme) => {
      const bed = (x, y) => 3000 + ripples(1, 0, 0.5)(x, y);
      const result = await simulate({
        mesh: curvedSquare(scheme.degree),
        bed,
        initial: { level: 3002 },
        scheme,
        time,
      });
      expect(result.maxSpeed).toBeLessThan(1e-10);
    },
  );

  test.each(rules)("a lake with islands stays at rest on %s nodes of degree %d", async (nodes, degree) => {
    const mesh = curvedSquare(degree);
    const result = await simulate({
      mesh,
      bed: ripples(2, 0, 1),
      initial: { level: 0.3 },
      scheme: { nodes, degree },
      time,
    });
    expect(result.minDepth).toBe(0);
    expect(result.maxSpeed).toBeLessThan(1e-12);
  });

  test.each(limited.filter(({ degree }) => degree === 3))(
    "a dam breaks onto a dry bed under %j",
    async (scheme) => {
      const mesh = warpMesh(rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [4, 4] }), 3, paperWarp(2, 2));
      const result = await simulate({
        mesh,
        initial: { depth: (x) => Number(x < 0) },
        boundaries: walls,
        scheme,
        time: { end: 0.05 },
      });
      expect(result.minDepth).toBe(0);
      expect(result.maxSpeed).toBeGreaterThan(Math.sqrt(9.81) / 2);
      expect(Math.abs(result.volume.error)).toBeLessThan(1e-13);
    },
  );

  test("a map above the scheme's degree is refused", () =>
    expect(simulate({ mesh: curvedSquare(3), initial: { depth: 1 }, time })).rejects.toThrow(
      /scheme.degree: .*curved to degree 3/,
    ));
});

describe.each(unlimited)("under %j, on curved elements over an uneven bed, entropy", (scheme) => {
  const forRandomFlows = (surfaceFlux, check) =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(fc.nat(1e4)), async (seed) => {
        const problem = {
          mesh: curvedSquare(scheme.degree),
          bed: ripples(seed, 0, 0.4),
          initial: {
            level: ripples(seed + 1, 2, 0.3),
            u: ripples(seed + 2, 0.5, 1),
            v: ripples(seed + 3, 0, 1),
          },
          scheme: { ...scheme, surfaceFlux },
          time,
        };
        check((await withSimulation(problem, (simulation) => simulation.diagnostics())).entropyRate);
      }),
      { numRuns: 2 },
    );

  test("is conserved without a penalty", () =>
    forRandomFlows("entropy-conservative", (rate) => expect(Math.abs(rate)).toBeLessThan(1e-11)));

  test("falls with one", () => forRandomFlows("lax-friedrichs", (rate) => expect(rate).toBeLessThan(-1e-4)));
});

describe("the modal method", () => {
  test.each([
    [2, 2.69e-2],
    [3, 5.88e-3],
  ])("of degree %d has the known error for the vortex on a curved mesh", async (degree, known) => {
    const problem = vortex(16, { method: "modal", degree });
    const { error } = await simulate({ ...problem, mesh: warpMesh(problem.mesh, degree, paperWarp(20, 10)) });
    expect(error.l2 / known).toBeCloseTo(1, 1);
  });

  const beach = {
    mesh: rectangleMesh({ x: [0, 10], y: [0, 1], cells: [10, 1] }),
    bed: (x) => x / 10,
    boundaries: walls,
    scheme: { method: "modal" },
    time: { end: 5 },
  };

  test("refuses a dry start", () =>
    expect(simulate({ ...beach, initial: { level: 0.5 } })).rejects.toThrow(
      /scheme.method: .*starts dry.*"sbp"/,
    ));

  test("stops where the water runs dry", () =>
    expect(simulate({ ...beach, initial: { level: 1.05, u: -2 } })).rejects.toThrow(
      /At t = .*ran dry.*"sbp"/,
    ));

  test("gives the same bits on two threads", async () => {
    const problem = { ...vortex(16, { method: "modal" }), time };
    const [one, two] = [await simulate(problem), await simulate(problem, { threads: 2 })];
    expect(two.state).toEqual(one.state);
  });
});
