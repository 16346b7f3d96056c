import { expect, test } from "@jest/globals";
import { nozzle } from "@shoal/fluxes";
import { intervalMesh, joinEnds } from "@shoal/mesh";
import fc from "fast-check";
import { largest, noise, simulate, unevenInterval, withSimulation } from "./cases.js";

const equations = nozzle();
const closed = { left: "wall", right: "wall" };
const stepped = (seed, min, max) => (x) => min * (max / min) ** noise(Math.floor(7 * x), seed);
const randomGas = (seed, range) => ({
  equations,
  area: stepped(seed, 0.2, 2),
  initial: {
    density: stepped(seed + 1, 1 / range, 1),
    u: (x) => 2 * Math.sin(9 * x + seed),
    pressure: stepped(seed + 2, 1 / range, 1),
  },
});
const forRandom = (check) =>
  fc.assert(fc.asyncProperty(fc.noShrink(fc.nat(1e4)), fc.integer({ min: 1, max: 8 }), check), {
    numRuns: 8,
  });

test("entropy is conserved without a penalty, and falls with the default one", () =>
  forRandom(async (seed, degree) => {
    const rateWith = (surfaceFlux) =>
      withSimulation(
        {
          ...randomGas(seed, 3),
          mesh: joinEnds(unevenInterval(1, 9)),
          scheme: { degree, limiter: "none", surfaceFlux },
          time: { end: 1 },
        },
        async (simulation) => (await simulation.diagnostics()).entropyRate,
      );
    expect(Math.abs(await rateWith("entropy-conservative"))).toBeLessThan(1e-12);
    expect(await rateWith(undefined)).toBeLessThan(-1e-3);
  }));

test("violent flows in a closed duct keep their mass, their energy, and a positive density and pressure", () =>
  forRandom((seed, degree) =>
    withSimulation(
      {
        ...randomGas(seed, 1e3),
        mesh: unevenInterval(1, 20),
        boundaries: closed,
        scheme: { degree },
        time: { end: 0.1 },
      },
      async (simulation) => {
        const before = await simulation.diagnostics();
        await simulation.run();
        const { minDepth, minPressure, volume } = await simulation.summary();
        expect(Math.min(minDepth, minPressure)).toBeGreaterThan(0);
        expect(Math.abs(volume.error)).toBeLessThan(1e-13);
        expect((await simulation.diagnostics()).energy / before.energy).toBeCloseTo(1, 12);
      },
    ),
  ));

test("still gas stays still across jumps in area", async () => {
  const still = {
    equations,
    area: stepped(1, 0.01, 1),
    initial: { density: 1.2, pressure: 1e5 },
    boundaries: closed,
  };
  expect((await simulate({ ...still, mesh: unevenInterval(1, 14), time: { end: 0.01 } })).maxSpeed).toBe(0);
});

test("Sod's tube has the exact plateau, without overshoot", async () => {
  const initial = { density: (x) => (x < 0.5 ? 1 : 0.125), pressure: (x) => (x < 0.5 ? 1 : 0.1) };
  const { rows, maxSpeed } = await simulate({
    mesh: intervalMesh({ x: [0, 1], cells: 100 }),
    equations,
    initial,
    boundaries: { left: "open", right: "open" },
    scheme: { degree: 3 },
    time: { end: 0.2 },
    gauges: { every: 0.2, points: [{ name: "plateau", x: 0.777 }] },
  });
  const [{ density, u, pressure, mach }] = rows[1].readings;
  expect(largest([density - 0.26557, u - 0.92745, pressure - 0.30313, mach - 0.73367])).toBeLessThan(2e-3);
  expect(maxSpeed).toBeLessThan(1.15 * 0.92745);
});

test("a supersonic inflow expands to the isentropic Mach number, whatever lower pressure is outside", async () => {
  const [areaRatio, inflow] = [(M) => ((1 + 0.2 * M * M) / 1.2) ** 3 / M, { density: 1.4, pressure: 1 }];
  const { state, steady } = await simulate({
    mesh: intervalMesh({ x: [0, 1], cells: 10 }),
    equations,
    area: (x) => areaRatio(2 + x),
    initial: { ...inflow, u: 2 },
    boundaries: { left: { ...inflow, speed: 2 }, right: { pressure: 0.01 } },
    scheme: { degree: 4 },
    time: { end: 50, steady: 1e-8 },
  });
  expect(steady.reached).toBe(true);
  expect(largest(state.mach.map((M, n) => M - 2 - state.x[n]))).toBeLessThan(1e-5);
});

test.each([
  [{ area: 0 }, /area: it is 0 at x = 0/],
  [{ initial: { density: (x) => 0.5 - x, pressure: 1 } }, /initial.density: it is 0 at x = 0.5/],
  [{ initial: { density: 1 } }, /initial.pressure: it is missing/],
  [
    { boundaries: { left: "wall", right: { pressure: (t) => 0.5 - t } } },
    /right.pressure: it is 0 at t = 0.5 s/,
  ],
  [{ scheme: { limiter: "node" } }, /not a pressure/],
])("bad nozzle %# is refused", (change, message) => {
  const good = {
    mesh: intervalMesh({ x: [0, 1], cells: 4 }),
    equations,
    initial: { density: 1, pressure: 1 },
  };
  return expect(simulate({ ...good, boundaries: closed, time: { end: 1 }, ...change })).rejects.toThrow(
    message,
  );
});
