import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { createSimulation, SimulationError } from "@shoal/dg";
import { inJumpForm, waveSpeed } from "@shoal/fluxes";
import { mapReals, math } from "@shoal/kernel";
import { gpu, onGpu } from "./adapter.js";
import { features, observed } from "./features.js";
import { flows, fronts } from "./problems.js";

const cpu = cpuRuntime({ precision: "f64" });
const water = flows["shallow-water"];

/** Of the greatest value, after a few steps. */
const roundOff = 32 * 2 ** -23;

async function withSimulation(problem, runtime, use) {
  // The CPU takes the GPU's one global step. Sizing the memory would write every kernel a second time.
  const time = { ...problem.time, localSteps: false };
  const simulation = await createSimulation({ ...problem, time }, { ...runtime, bytesFor: () => 0 });
  try {
    return await use(simulation);
  } finally {
    await simulation.dispose();
  }
}

/** Momenta, since the velocity of a film is round-off divided by round-off. */
function conserved({ depth, density, u, v = [], pressure = [] }) {
  const mass = depth ?? density;
  const momenta = [u, v].flatMap((speeds) => Array.from(speeds, (speed, n) => speed * mass[n]));
  return [...mass, ...momenta, ...pressure];
}

const outcome = (problem, runtime) =>
  withSimulation(problem, runtime, async (simulation) => {
    const [start, rows] = [conserved(await simulation.state()), []];
    await simulation.run({ onGauges: (row) => rows.push(row) });
    return { start, rows, end: conserved(await simulation.state()), ...(await simulation.summary()) };
  });

function distance(found, expected) {
  expect(found.length).toBe(expected.length);
  const differences = expected.map((value, n) => Math.abs(value - found[n]));
  return Math.max(...differences) / Math.max(...expected.map(Math.abs));
}

const outcomes = new Map();

/** Features share problems, and each problem runs once. */
async function onBoth(problem) {
  if (!outcomes.has(problem))
    outcomes.set(problem, [await outcome(problem, gpu), await outcome(problem, cpu)]);
  return outcomes.get(problem);
}

async function expectParity({ problem, other }) {
  const [found, expected] = await onBoth(problem);
  expect(distance(found.end, expected.end)).toBeLessThan(roundOff);
  const counts = ({ steps, rejectedSteps }) => [steps, rejectedSteps];
  expect(counts(found)).toEqual(counts(expected));
  const books = ({ volume, maxDepth, minDepth }) => [
    volume.final,
    volume.boundary,
    volume.sources,
    volume.infiltration ?? 0,
    volume.shortfall ?? 0,
    ...Object.values(volume.boundaries),
    maxDepth,
    minDepth,
  ];
  expect(distance(books(found), books(expected))).toBeLessThan(roundOff);
  // A device that did nothing, or passed over the feature, would not come close.
  const without = other ? (await outcome(other, cpu)).end : expected.start;
  expect(distance(without, expected.end)).toBeGreaterThan(10 * roundOff);
  return { found, expected };
}

/** Runs the observed flood, and gives its records as lists of numbers. */
async function records(simulation, options = {}) {
  const [gauges, sections, energies] = [[], [], []];
  await simulation.run({
    onGauges: ({ readings }) => gauges.push(...readings.flatMap(({ depth, u }) => [depth, depth * u])),
    onDiagnostics: ({ energy }) => energies.push(energy),
    observers: [
      { every: 0.025, observe: async (frame) => void sections.push(...(await frame.discharges())) },
    ],
    ...options,
  });
  const maps = (await simulation.maps())(simulation.sitesInElements([-1 / 3], [-1 / 3]));
  const layers = Object.entries(maps).map(([name, values]) => [
    `map of ${name}`,
    Array.from(values, (value) => (Number.isNaN(value) ? -0.01 : value)),
  ]);
  const { volume } = await simulation.summary();
  const end = [...conserved(await simulation.state()), volume.boundary, volume.sources];
  return { gauges, sections, energies, end, ...Object.fromEntries(layers) };
}

onGpu("the GPU agrees with the CPU in double precision", () => {
  test.each(features.map((feature) => [feature.title, feature]))("%s", async (_, feature) => {
    await expectParity(feature);
  });

  test("a flux that is written here", async () => {
    const rusanov = inJumpForm((L, R, n, equations) => {
      const [left, right] = [L, R].map((state) => ({
        F: equations.flux(state, n),
        U: equations.conserved(state),
      }));
      return mapReals(
        left.F,
        (own, part) =>
          math`(${own} + ${right.F[part]} - ${waveSpeed(L, R, n)} * (${right.U[part]} - ${left.U[part]})) / 2`,
      );
    });
    const other = { ...water, scheme: { limiter: "none" } };
    await expectParity({ problem: { ...water, scheme: { limiter: "none", surfaceFlux: rusanov } }, other });
  });

  test("gauges, sections, diagnostics and maps", async () => {
    const [found, expected] = [
      await withSimulation(observed, gpu, records),
      await withSimulation(observed, cpu, records),
    ];
    for (const [name, values] of Object.entries(expected)) {
      expect([name, new Set(values).size > 2]).toEqual([name, true]);
      expect([name, distance(found[name], values) < roundOff]).toEqual([name, true]);
    }
  });

  test("a saved run goes on to the bit, and can start a run on the CPU", async () => {
    const saves = [];
    const unbroken = await withSimulation(observed, gpu, (simulation) =>
      records(simulation, {
        async onProgress({ time }) {
          if (time > 0.04) saves.push(await simulation.save());
        },
      }),
    );
    const [saved] = saves;
    expect(saved.header.time).toBeLessThan(0.07);
    const resumed = await withSimulation(observed, gpu, async (simulation) => {
      await simulation.restore(saved);
      return records(simulation);
    });
    const lasting = ({ gauges, sections, energies, ...rest }) => [rest, gauges.slice(-12), sections.at(-1)];
    expect(lasting(resumed)).toEqual(lasting(unbroken));

    const time = { start: saved.header.time, end: observed.time.end };
    const { end } = await outcome({ ...observed, initial: undefined, startFrom: saved, time }, cpu);
    expect(distance(end, unbroken.end.slice(0, -2))).toBeLessThan(1e-3);
  });

  test("the rates of one stage", async () => {
    const ratesOn = (runtime) =>
      withSimulation({ ...water, scheme: { limiter: "none" } }, runtime, async (simulation) =>
        Object.values(await simulation.rates()).flatMap((values) => [...values]),
      );
    expect(distance(await ratesOn(gpu), await ratesOn(cpu))).toBeLessThan(roundOff);
  });

  test("steps that are rejected and retried", async () => {
    const boundaries = { left: { discharge: 9, depth: 0.8 }, right: "wall" };
    const { found } = await expectParity({ problem: { ...flows.channel, boundaries } });
    expect(found.rejectedSteps).toBeGreaterThan(0);
  });

  test("gauges, over several epochs of forcing, with few read-backs", async () => {
    const times = Array.from({ length: 61 }, (_, n) => n / 20);
    const points = [0.4, 1.5, 2.2].map((x) => ({ name: `${x}`, x }));
    const problem = {
      ...flows.channel,
      boundaries: {
        left: { level: { times, values: times.map((time) => 1.2 + 0.1 * Math.sin(3 * time)) } },
        right: "open",
      },
      gauges: { every: 0.5, points },
      time: { end: 3, step: 0.005 },
    };
    gpu.takeUsage();
    const [found, expected] = [await outcome(problem, gpu), await outcome(problem, cpu)];
    const levels = ({ rows }) => rows.flatMap(({ readings }) => readings.map(({ level }) => level));
    expect(levels(found).length).toBe(21);
    expect(distance(levels(found), levels(expected))).toBeLessThan(1e-4);
    expect(found.steps).toBeGreaterThanOrEqual(600);
    expect(gpu.takeUsage().readBacks).toBeLessThan(60);
  });

  test("a state that stops being a number ends the run", async () => {
    const problem = {
      ...fronts.channel,
      source: ({ x, t }) => ({ hu: math`sqrt(0.002 - ${t} * (${x} < 1))` }),
    };
    const failures = [];
    for (const runtime of [gpu, cpu]) failures.push(await outcome(problem, runtime).catch((error) => error));
    expect(failures).toEqual(failures.map(() => expect.any(SimulationError)));
    expect(failures[0].time).toBeCloseTo(failures[1].time, 6);
  });
});
