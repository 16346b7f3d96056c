import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { rectangleMesh } from "@shoal/mesh";
import fc from "fast-check";
import { createSimulation } from "../src/index.js";
import { randomTerrain, simulate, walls, withSimulation } from "./cases.js";

/** A square of side 100 whose cells at the middle are a twentieth of those at the rim. */
function graded(cells) {
  const mesh = rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [cells, cells] });
  return { ...mesh, vertices: mesh.vertices.map((at) => 50 + (50 * Math.sinh(3.7 * at)) / Math.sinh(3.7)) };
}

function flood(seed, more = {}) {
  const ground = randomTerrain(100, 6, seed);
  return {
    mesh: graded(14),
    bed: (x, y) => ground(x, y) - x / 30,
    friction: { manning: 0.03 },
    initial: { level: (x) => (x < 35 ? 2 : -99) },
    boundaries: walls,
    scheme: { degree: 1 },
    time: { end: 8 },
    ...more,
  };
}

const forced = (seed) =>
  flood(seed, {
    boundaries: {
      ...walls,
      left: { discharge: (t) => 10 * t },
      right: "open",
      top: { level: (t) => t / 8 - 2 },
    },
    rain: [{ series: (t) => 1e-4 * t, pattern: (_, y) => Number(y < 20) }],
    infiltration: 2e-5,
    inflows: [{ at: { x: 80, y: 70 }, discharge: (t) => Math.max(0, t - 3) }],
    maps: { wetDepth: 0.01 },
    gauges: { every: 0.5, points: [{ name: "middle", x: 50, y: 50 }] },
  });

const global = (problem) => ({ ...problem, time: { ...problem.time, localSteps: false } });

const distance = (a, b) =>
  a.depth.reduce((sum, depth, n) => sum + a.weight[n] * Math.abs(depth - b.depth[n]), 0);

/** The arrays that a run carries at its end, and the share of elements above the finest level. */
async function ending(simulation, options) {
  await simulation.run(options);
  const { arrays } = await simulation.save();
  const levels = arrays["levels.level"];
  return { arrays, coarse: levels.filter((level) => level > 0).length / levels.length };
}

describe("local steps", () => {
  test("keep the water and its depth, and follow the run with one global step", () =>
    fc.assert(
      fc.asyncProperty(fc.nat(1e4), fc.constantFrom(1, 2), async (seed, degree) => {
        const problem = { ...forced(seed), scheme: { degree } };
        const [local, reference] = [await simulate(problem), await simulate(global(problem))];
        expect(local.minDepth).toBe(0);
        expect(Math.abs(local.volume.error)).toBeLessThan(1e-12);
        expect(local.volume.boundaries.left).toBeCloseTo(320, 8);
        expect(local.maxSpeed).toBeLessThan(1.1 * reference.maxSpeed);
        expect(distance(local.state, reference.state)).toBeLessThan(0.005 * reference.volume.final);
        expect(local.rejectedSteps).toBeLessThan(0.02 * local.steps);
      }),
      { numRuns: 4 },
    ));

  test("leave a lake with islands at rest", () =>
    withSimulation(flood(1, { initial: { level: -1.5 }, scheme: { degree: 2 } }), async (simulation) => {
      expect((await ending(simulation)).coarse).toBeGreaterThan(0.3);
      expect((await simulation.summary()).maxSpeed).toBeLessThan(1e-10);
    }));

  test("are not cut short by a series that is a function", async () => {
    const stepsWith = async (rain) =>
      (await simulate(flood(1, { initial: { level: -1.5 }, rain, time: { end: 2 } }))).steps;
    expect(await stepsWith(() => 1e-6)).toBeLessThan(2 * (await stepsWith(1e-6)));
  });

  test("are of second order in time", async () => {
    // A function would be cut into pieces that depend on the step. The kinks of a table call for the mean error.
    const times = Array.from({ length: 401 }, (_, n) => n / 100);
    const stateAt = async (cfl, localSteps = true) => {
      const problem = {
        mesh: graded(10),
        initial: {
          level: (x, y) => 10 + 1e-3 * Math.cos((Math.PI * x) / 100) * Math.cos((Math.PI * y) / 100),
        },
        boundaries: {
          ...walls,
          left: {
            level: [
              { series: 10, pattern: 1 },
              {
                series: { times, values: times.map((t) => 1e-3 * Math.cos(t)) },
                pattern: (_, y) => Math.cos((Math.PI * y) / 100),
              },
            ],
          },
        },
        time: { end: 4, cfl, localSteps },
      };
      return (await simulate(problem)).state;
    };
    const exact = await stateAt(0.03, false);
    const errorAt = async (cfl) => distance(await stateAt(cfl), exact);
    expect(Math.log2((await errorAt(0.6)) / (await errorAt(0.15))) / 2).toBeGreaterThan(1.8);
  });

  test.each(["f64", "f32"])(
    "give the same bits in %s on any threads, observed, or resumed",
    async (precision) => {
      const problem = { ...forced(3), diagnostics: { every: 0.3 } };
      const whole = await withSimulation(problem, ending, { precision });
      expect(whole.coarse).toBeGreaterThan(0.3);
      const saves = [];
      const observed = await withSimulation(
        problem,
        (simulation) =>
          ending(simulation, {
            observers: [{ every: 0.07, observe: (frame) => frame.budget() }],
            onProgress: async () => saves.push(await simulation.save()),
          }),
        { precision, threads: 3 },
      );
      expect(observed).toEqual(whole);
      for (const share of [0, 0.3, 0.8]) {
        const resumed = await withSimulation(
          problem,
          async (simulation) => {
            await simulation.restore(saves[Math.floor(share * saves.length)]);
            return ending(simulation);
          },
          { precision },
        );
        expect(resumed).toEqual(whole);
      }
    },
  );

  test.each(["f64", "f32"])("change no bit by skipping dry land, in %s", async (precision) => {
    const runtime = cpuRuntime({ threads: 1, precision });
    const sleepless = {
      ...runtime,
      load(kernels) {
        expect(kernels.find(({ name }) => name === "update").conditions.splice(1)).toHaveLength(1);
        return runtime.load(kernels);
      },
    };
    const [skipping, working] = await Promise.all(
      [runtime, sleepless].map(async (each) => ending(await createSimulation(forced(5), each))),
    );
    expect(skipping.arrays["state.h"].filter((depth) => depth === 0).length).toBeGreaterThan(200);
    expect(skipping).toEqual(working);
  });

  test.each([
    [{ time: { end: 1, step: 0.01 } }, "with a fixed step"],
    [{ time: { end: 1, integrator: "ssp-rk3" } }, "with ssp-rk3"],
    [{ time: { end: 1 }, scheme: { limiter: "none" } }, "without a limiter"],
  ])("are refused by name where they cannot be had: %j", async (more, obstacle) => {
    const problem = flood(1, { ...more, time: { ...more.time, localSteps: true } });
    await expect(simulate(problem)).rejects.toThrow(obstacle);
  });
});
