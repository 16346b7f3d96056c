import { expect, test } from "@jest/globals";
import { channel as channelEquations, entropyConservativeFlux, nozzle, shallowWater } from "@shoal/fluxes";
import { intervalMesh, rectangleMesh } from "@shoal/mesh";
import fc from "fast-check";
import { jitteredMesh, largest, randomTerrain, walls, withSimulation } from "./cases.js";

const flood = {
  mesh: rectangleMesh({ x: [0, 50], y: [0, 50], cells: [9, 8] }),
  bed: randomTerrain(50, 3, 1),
  friction: { manning: 0.03 },
  rain: (t) => 1e-3 * Math.sin(t / 3) ** 2,
  infiltration: 1e-4,
  initial: { level: (x) => (x < 10 ? 1 : -9) },
  boundaries: { ...walls, left: { discharge: { times: [0, 7, 100], values: [0, 9, 2] } }, right: "open" },
  scheme: { degree: 1 },
  gauges: { every: 0.25, points: [{ name: "a", x: 12, y: 20 }] },
  sections: [
    {
      name: "s",
      line: [
        [20, 50],
        [25, 0],
      ],
    },
  ],
  diagnostics: { every: 3 },
  maps: { wetDepth: 0.01 },
  time: { end: 80 },
};
const duct = {
  mesh: intervalMesh({ x: [0, 1], cells: 8 }),
  equations: nozzle(),
  area: (x) => 1 + (x - 0.5) ** 2,
  initial: { density: 1, pressure: 1 },
  boundaries: { left: { density: 1, pressure: 1 }, right: "open" },
  source: () => ({ rhou: 0.1 }),
  scheme: { limiter: "none" },
  time: { end: 500, steady: 1e-5 },
};

/** Goes on from `saved`, and saves at the first report from `stopAt` on. */
function leg(problem, options, { saved = undefined, stopAt = Infinity, every = 0.7 } = {}) {
  const use = async (simulation) => {
    if (saved) await simulation.restore({ ...saved, header: JSON.parse(JSON.stringify(saved.header)) });
    const [rows, frames, totals, stop] = [[], [], [], new AbortController()];
    const observe = async (frame) =>
      void frames.push([frame.time, await frame.budget(), await frame.discharges(), await frame.step()]);
    let checkpoint = saved;
    const onProgress = async ({ time }) => {
      if (time < stopAt) return;
      checkpoint = await simulation.save();
      stop.abort("stopped");
    };
    const listeners = {
      onGauges: (row) => rows.push(row),
      onDiagnostics: (row) => totals.push(row),
      onProgress,
    };
    await simulation
      .run({ ...listeners, observers: [{ every, observe }], signal: stop.signal })
      .catch((reason) => expect(reason).toBe("stopped"));
    const { loopSeconds, nsPerNodeStage, threads, ...summary } = await simulation.summary();
    const maps = problem.maps && (await simulation.maps())(simulation.sitesInElements([-0.5], [-0.5]));
    return {
      checkpoint,
      lists: { rows, frames, totals },
      end: { summary, maps, state: await simulation.state() },
    };
  };
  return withSimulation(problem, use, options);
}

test.each([
  ["a flood", flood, "f64"],
  ["a flood in single precision", flood, "f32"],
  ["a nozzle that settles", duct, "f64"],
])("%s gives the same bits when it is saved and restored", async (_, problem, precision) => {
  const whole = await leg(problem, { precision });
  expect(whole.end.summary.steps).toBeGreaterThan(300);
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.integer({ min: 0, max: 100 })), async (percent) => {
      const first = await leg(problem, { precision }, { stopAt: (percent / 100) * whole.end.summary.time });
      const second = await leg(problem, { precision, threads: 2 }, { saved: first.checkpoint });
      expect(second.end).toEqual(whole.end);
      for (const [name, list] of Object.entries(whole.lists))
        expect([...first.lists[name], ...second.lists[name]]).toEqual(list);
    }),
    { numRuns: 4, examples: [[0], [100]] },
  );
});

test("outputs change no bit of the solution", async () => {
  const { gauges, sections, diagnostics, maps, ...bare } = flood;
  expect((await leg(bare, {}, { every: 100 })).end.state).toEqual((await leg(flood, {})).end.state);
});

test("a finished run goes on to a later end, with a series that has been extended", async () => {
  const short = {
    ...flood,
    boundaries: { ...flood.boundaries, left: { discharge: { times: [0, 7], values: [0, 9] } } },
    time: { end: 7 },
  };
  const first = await leg(short, {}, { stopAt: 7 });
  const [second, whole] = [await leg(flood, {}, { saved: first.checkpoint }), await leg(flood, {})];
  expect([...first.lists.rows, ...second.lists.rows].map(({ time }) => time)).toEqual(
    whole.lists.rows.map(({ time }) => time),
  );
  expect(largest(second.end.state.depth.map((h, n) => h - whole.end.state.depth[n]))).toBeLessThan(0.01);
  expect(Math.abs(second.end.summary.volume.error)).toBeLessThan(1e-13);
});

test.each([
  [{ bed: (x, y) => flood.bed(x, y) + (Math.hypot(x - 50, y - 50) < 1 ? 1e-6 : 0) }, /^bed: it differs/],
  [{ mesh: rectangleMesh({ x: [0, 50], y: [0, 50], cells: [8, 9] }) }, /^mesh: /],
  [{ friction: { manning: 0.031 } }, /^friction.manning: /],
  [{ infiltration: undefined }, /^infiltration: /],
  [{ rain: (t) => 1e-3 * Math.sin(t / 2) ** 2 }, /^rain: /],
  [{ equations: shallowWater({ gravity: 9.8 }) }, /^equations: /],
  [{ scheme: { degree: 2 } }, /^scheme.degree: it is 2, but the saved run had 1/],
  [{ scheme: { degree: 1, surfaceFlux: entropyConservativeFlux } }, /^scheme.surfaceFlux: /],
  [
    { boundaries: { ...flood.boundaries, right: "wall" } },
    /^boundaries.right: it is wall, but the saved run had open/,
  ],
  [{ gauges: undefined }, /^gauges: /],
  [{ time: { end: 1 } }, /^time.end: the saved run is already at/],
])("a saved run of another set-up is refused: %#", async (change, message) => {
  const { checkpoint } = await leg(flood, {}, { stopAt: 2 });
  await expect(leg({ ...flood, ...change }, {}, { saved: checkpoint })).rejects.toThrow(message);
});

test("a finished run is the first state of another, on the same nodes only", async () => {
  const first = await leg(duct, {}, { stopAt: 1 });
  const next = { ...duct, initial: undefined, source: undefined, startFrom: first.checkpoint };
  expect(await withSimulation(next, (simulation) => simulation.state())).toEqual(first.end.state);
  await expect(leg({ ...next, scheme: { degree: 3 } }, {})).rejects.toThrow(
    /scheme.degree: .*same mesh and nodes/,
  );
  await expect(leg({ ...next, initial: duct.initial }, {})).rejects.toThrow(
    /initial: the run starts from a saved one/,
  );
});

test("the maps hold peaks and times that no output saw", async () => {
  // The water rises at 0.01 m/s for 20 s, and then sinks at that rate. It keeps its momentum as it rises.
  const rain = { times: [0, 20, 20 + 1e-9, 60], values: [0.02, 0.02, 0, 0] };
  const pond = {
    mesh: jitteredMesh(10, 2),
    boundaries: { boundary: "wall" },
    rain,
    infiltration: 0.01,
    maps: { wetDepth: 0.05 },
  };
  await withSimulation({ ...pond, time: { start: 0, end: 60, step: 0.01 } }, async (simulation) => {
    await simulation.run();
    const { depth, arrival, duration, speed } = (await simulation.maps())(
      simulation.sitesAt([3, 30], [4, 4]),
    );
    expect(
      [depth[0], arrival[0] / 100, duration[0] / 100, speed[0]].map((value) => Number(value.toFixed(3))),
    ).toEqual([0.2, 0.05, 0.3, 0]);
    expect([depth[1], arrival[1]]).toEqual([Number.NaN, Number.NaN]);
  });
});

test("the maps of a dam break show the speed at the dam, and leave out dry ground", async () => {
  const ritter = {
    mesh: intervalMesh({ x: [-5, 5], cells: 200 }),
    equations: channelEquations(),
    initial: { depth: (x) => Number(x < 0) },
  };
  const problem = {
    ...ritter,
    boundaries: { left: "wall", right: "wall" },
    maps: { wetDepth: 0.2 },
    time: { end: 0.5 },
  };
  await withSimulation(problem, async (simulation) => {
    await simulation.run();
    const { speed, depthSpeed, arrival, duration } = (await simulation.maps())(
      simulation.sitesAt([-4, 1, 4]),
    );
    const c = Math.sqrt(9.81);
    const front = 2 * c - 3 * Math.sqrt(9.81 * 0.2);
    expect([arrival[0], duration[0], speed[2]]).toEqual([Number.NaN, expect.closeTo(0.5, 12), Number.NaN]);
    expect(arrival[1] * front).toBeCloseTo(1, 1);
    expect(speed[1] / ((2 / 3) * (c + front))).toBeCloseTo(1, 1);
    expect(depthSpeed[1] / (0.2 * speed[1])).toBeCloseTo(1, 1);
  });
});

test("at a steady state every section passes the inflow, whatever its course", async () => {
  const lines = [
    [
      [10, 10],
      [10, 0],
    ],
    [
      [12.3, 11],
      [21, 5],
      [14, -1],
    ],
    [
      [0.1, 10],
      [0.1, 0],
    ],
    [
      [25, -1],
      [29, 11],
    ],
  ];
  const river = {
    mesh: rectangleMesh({ x: [0, 40], y: [0, 10], cells: [8, 4] }),
    bed: (x, y) => (y - 5) ** 2 / 20 - x / 50 + 0.1 * Math.sin(x),
    friction: { manning: 0.05 },
    boundaries: { ...walls, left: { discharge: 2 }, right: { slope: 0.02 } },
    scheme: { degree: 1, limiter: "low-order" },
    sections: lines.map((line, n) => ({ name: `${n}`, line })),
    time: { end: 400 },
  };
  await withSimulation(river, async (simulation) => {
    await simulation.run();
    const found = await simulation.frame().discharges();
    for (const [n, expected] of [2, 2, 2, -2].entries()) expect(found[n]).toBeCloseTo(expected, 5);
    const { boundaries, final } = await simulation.frame().budget();
    expect([boundaries.left, boundaries.right, boundaries.top]).toEqual([
      expect.closeTo(800, 9),
      expect.closeTo(final - 800, 9),
      0,
    ]);
  });
  await expect(
    leg(
      {
        ...river,
        sections: [
          {
            name: "far",
            line: [
              [50, 0],
              [50, 9],
            ],
          },
        ],
      },
      {},
    ),
  ).rejects.toThrow(/sections.0: section "far" crosses no element/);
});
