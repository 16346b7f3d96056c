import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { math } from "@shoal/kernel";
import { rectangleMesh } from "@shoal/mesh";
import { createSimulation, ProblemError, SimulationError } from "../src/index.js";
import { estimateMemory } from "../src/internal/index.js";
import {
  channel,
  largest,
  randomTerrain,
  simulate,
  thacker,
  vortex,
  walls,
  withSimulation,
} from "./cases.js";

const ground = randomTerrain(100, 4, 5);
const floodAt = (east, north, up) => ({
  mesh: rectangleMesh({ x: [east, east + 100], y: [north, north + 100], cells: [15, 15] }),
  bed: (x, y) => up + Math.sin((x - east) / 9) * Math.cos((y - north) / 7) + (x - east) / 40,
  friction: { manning: 0.02 },
  rain: 1e-5,
  initial: { level: up + 0.5 },
  boundaries: { ...walls, left: { level: (t) => up + 0.5 + Math.sin(t / 8) }, top: "open" },
  time: { end: 20 },
});
const flood = floodAt(0, 0, 0);

describe("the same bits", () => {
  const outcome = ({ state, volume, steps, maxSpeed }) => ({ state, volume, steps, maxSpeed });

  test.each(["f64", "f32"])("come from one thread, two and three in %s", async (precision) => {
    const one = outcome(await simulate(flood, { precision }));
    for (const threads of [2, 3]) expect(outcome(await simulate(flood, { precision, threads }))).toEqual(one);
  });

  test("come with gauges and without, and from a run that is stopped and taken up again", async () => {
    const plain = await simulate(flood);
    const gauges = { every: 0.37, points: [{ name: "a", x: 10, y: 10 }] };
    expect(outcome(await simulate({ ...flood, gauges }))).toEqual(outcome(plain));
    await withSimulation(flood, async (simulation) => {
      const stop = new AbortController();
      const onProgress = ({ time }) => time > 5 && stop.abort(new Error("stop"));
      await expect(simulation.run({ onProgress, signal: stop.signal })).rejects.toThrow("stop");
      expect((await simulation.summary()).time).toBeLessThan(20);
      await simulation.run();
      expect(await simulation.state()).toEqual(plain.state);
    });
  });
});

test.each([
  ["f64", 1e-7, 1e-13],
  ["f32", 1e-3, 1e-5],
])(
  "a flood in map coordinates, 3000 m up, is the same flood in %s",
  async (precision, depthError, volumeError) => {
    const [here, there] = [await simulate(flood), await simulate(floodAt(5e5, 5e6, 3000), { precision })];
    expect(largest(there.state.depth.map((depth, n) => depth - here.state.depth[n]))).toBeLessThan(
      depthError,
    );
    expect(Math.abs(there.volume.error)).toBeLessThan(volumeError);
  },
);

test.each([
  ["ssp-rk2", 2],
  ["ssp-rk3", 3],
])("%s has order %d, and takes a fixed step as given", async (integrator, order) => {
  const runs = [];
  for (const steps of [50, 100, 200]) {
    runs.push(
      await simulate({
        ...vortex(4, { limiter: "none" }),
        time: { end: 0.5, step: 0.5 / steps, integrator },
      }),
    );
    expect(runs.at(-1)).toMatchObject({ steps, time: 0.5 });
  }
  const gap = (a, b) => largest(a.state.depth.map((depth, n) => depth - b.state.depth[n]));
  expect(Math.log2(gap(runs[0], runs[1]) / gap(runs[1], runs[2]))).toBeCloseTo(order, 0);
});

describe("gauges", () => {
  test("have a row at each multiple of the interval, and follow a smooth flow between steps", async () => {
    const problem = vortex(32, { degree: 4, limiter: "none" });
    const { rows } = await simulate({
      ...problem,
      gauges: { every: 0.05, points: [{ name: "a", x: 0.7, y: 0.4 }] },
    });
    expect(rows.map(({ time }) => time)).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5]);
    for (const part of ["depth", "u", "v"]) {
      const errors = rows.map(
        ({ time, readings }) => readings[0][part] - problem.exact[part](0.7, 0.4, time),
      );
      expect(largest(errors)).toBeLessThan(2e-4);
    }
  });

  test("and the flood map read a lake as level up to its shore, and the bed on dry ground", async () => {
    const points = Array.from({ length: 400 }, (_, n) => ({ name: `${n}`, x: n / 4, y: (n * 37) % 100 }));
    const lake = {
      mesh: flood.mesh,
      bed: ground,
      initial: { level: 0 },
      boundaries: walls,
      time: { end: 1 },
    };
    const { rows } = await simulate({ ...lake, gauges: { every: 1, points } });
    const map = await withSimulation(lake, (simulation) => simulation.floodMap());
    const misread = rows[1].readings.filter((reading, n) => {
      const bed = ground(points[n].x, points[n].y);
      expect(map(points[n].x, points[n].y).depth).toBeCloseTo(reading.depth, 10);
      if (bed >= 0) expect(reading).toEqual({ level: bed, depth: 0, u: 0, v: 0 });
      return bed < -0.05 && Math.abs(reading.level) > 1e-12;
    });
    expect(misread).toEqual([]);
    expect(map(-1, 0)).toBeUndefined();
  });
});

describe("a run that cannot go on", () => {
  const failure = (problem) =>
    withSimulation(problem, async (simulation) => {
      const error = await simulation.run().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(SimulationError);
      const { depth, u } = await simulation.state();
      expect(depth.every((value, n) => value >= 0 && Number.isFinite(value + u[n]))).toBe(true);
      expect((await simulation.summary()).time).toBe(error.time);
      return error;
    });

  test("names the place where water runs dry without a limiter", async () => {
    const error = await failure({
      mesh: channel([0, 20], 20),
      bed: (x) => x / 20,
      initial: { level: 1.2 },
      boundaries: { ...walls, left: { level: 0.5 } },
      scheme: { limiter: "none" },
      time: { end: 60 },
    });
    expect(error.remedy).toContain("shoreline");
    expect(error.near.x).toBeGreaterThan(15);
  });

  test("gives the safe step when a fixed one is too long", async () => {
    expect((await failure({ ...thacker(8), time: { end: 10, step: 0.5 } })).remedy).toMatch(
      /below the 0\.0\d+ s/,
    );
  });
});

const upwind = ({ h, u, v }) => ({ h, hu: u, hv: v });

test.each([
  [{ bed: (x) => Math.sqrt(x - 50) }, "bed", "NaN at (0, "],
  [{ friction: { manning: -0.01 } }, "friction.manning", "negative"],
  [{ initial: { depth: (x) => 1 - x } }, "initial.depth", "negative"],
  [{ initial: { depth: 1, level: 1 } }, "initial", "both"],
  [{ initial: { depth: 1e200 } }, "initial", "not finite"],
  [{ rain: (t) => Math.log(10 - t) }, "rain", "t = 9"],
  [{ rain: { times: [0, 10], values: [0, 0] } }, "rain", "ends at 10 s"],
  [{ rain: { times: [1, 30], values: [0, 0] } }, "rain", "starts at 1 s"],
  [{ rain: { times: [0, 30, 30], values: [0, 0, 0] } }, "rain", "out of order"],
  [{ boundaries: { left: "wall" } }, "boundaries.right", "no known condition"],
  [{ boundaries: { ...walls, west: "wall" } }, "boundaries.west", "left, right"],
  [{ gauges: { every: 1, points: [{ name: "far", x: 101, y: 0 }] } }, "gauges.points.0", "outside"],
  [{ scheme: { degree: 5 } }, "scheme.degree", "1, 2, 3, 4"],
  [{ scheme: { limiter: "none" } }, "scheme.limiter", "starts dry"],
  [{ manning: 0.03 }, "manning", "bed, friction"],
  [{ friction: { manning: 0.03, on: "perimeter" } }, "friction.on", "no such key"],
  [{ initial: { dept: 1 } }, "initial.dept", "level, depth"],
  [{ initial: 1 }, "initial", "not an object"],
  [{ scheme: { order: 3 } }, "scheme.order", "degree"],
  [{ time: { end: 1, dt: 0.1 } }, "time.dt", "step"],
  [{ time: undefined }, "time", "missing"],
  [{ mesh: { rectangle: {} } }, "mesh", "rectangleMesh"],
  [{ equations: "shallow-water" }, "equations", "shallowWater()"],
  [{ boundaries: { left: "wall", default: "closed" } }, "boundaries.default", "no known condition"],
  [{ bed: "x / 10" }, "bed", "a function of x and y"],
  [{ bed: () => undefined }, "bed", "undefined at"],
  [{ rain: "t / 10" }, "rain", "a function of time"],
  [{ scheme: { degree: "2" } }, "scheme.degree", "text"],
  [{ scheme: { surfaceFlux: (L) => ({ h: L.h, hu: L.u }) } }, "scheme.surfaceFlux", "hv is undefined"],
  [
    { scheme: { surfaceFlux: (L, R) => upwind(math`${L.h} > ${R.h}` ? L : R) } },
    "scheme.surfaceFlux",
    "inside math",
  ],
  [{ source: (_, { h }) => math`${h}` }, "source", "an object"],
  [{ source: (_, { hu }) => ({ hu: -0.1 * hu }) }, "source", "no hu"],
  [{ source: ({ x }) => ({ h: math`${x} > 50` ? 1 : 0 }) }, "source", "inside math"],
  [{ time: { end: 0 } }, "time.end", "above 0"],
  [{ rain: 0, boundaries: walls, time: { end: 1e15 } }, "time.end", "units"],
])("bad input %# is refused before the run", async (change, path, words) => {
  const error = await simulate({ ...flood, ...change }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ProblemError);
  expect(error.path.join(".")).toBe(path);
  expect(error.message).toContain(words);
});

test("the memory estimate is what a runtime takes", async () => {
  const runtime = cpuRuntime();
  let taken = 0;
  const load = async (kernels) => {
    const program = await runtime.load(kernels);
    taken = program.bytes;
    return program;
  };
  const mesh = rectangleMesh({ x: [0, 100], y: [0, 100], cells: [60, 60] });
  await createSimulation(
    { ...flood, mesh, friction: { manning: () => 0.03 }, maps: { wetDepth: 0.01 } },
    { ...runtime, load },
  );
  expect(estimateMemory({ elements: mesh.elementCount }, runtime).runtimeBytes / taken).toBeCloseTo(1, 1);
});
