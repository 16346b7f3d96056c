// Every feature of the solver, as a problem that uses it and one that does not. The lists are the solver's own, so a
// new entry is tested at once, or fails until it has an example here. A new option fails coverage.test.ts.
import { fluxNames, maxDegree, tide } from "@shoal/dg";
import {
  frictionLaws,
  frictionSurfaces,
  integrators,
  limiters,
  lowOrderOperators,
  methods,
  nodeFamilies,
  samplings,
} from "@shoal/dg/internal";
import { math } from "@shoal/kernel";
import { joinEnds, joinPeriodic } from "@shoal/mesh";
import { defaultSystem } from "../../dg/src/systems/systems.js";
import { added, changed, combined, eachOf } from "./combine.js";
import { curved, flows, fronts } from "./problems.js";

const kinds = Object.keys(flows);
const water = flows["shallow-water"];
const unlimited = (problem, parts = {}) => changed(changed(problem, { scheme: { limiter: "none" } }), parts);
const rising = (from) => (time) => from * (1 + 3 * time);

function exampleOf(examples, name) {
  if (name in examples) return examples[name];
  throw new Error(`"${name}" has no parity test. Give it an example in features.ts.`);
}

/** By the name of a kind of boundary, or the keys of its series. */
const conditions = {
  wall: "wall",
  open: "open",
  level: { level: rising(1.5) },
  wave: { wave: rising(2) },
  discharge: { discharge: { times: [0, 0.001, 1], values: [1, 2, 3] } },
  "depth, discharge": { discharge: 9, depth: rising(0.8) },
  slope: { slope: rising(0.01) },
  pressure: { pressure: rising(0.7) },
  "density, pressure": { density: 1.5, pressure: rising(1.6) },
  "density, pressure, speed": { density: 1.5, pressure: 1.6, speed: rising(2) },
};

function fluxesAndBoundaries(kind) {
  const names = defaultSystem(kind).conditions.map(
    ({ name, series }) => name ?? Object.keys(series).sort().join(", "),
  );
  // The step is short enough for the stiffest flux, which would otherwise magnify round-off.
  const time = { end: kind === "channel" ? 0.0004 : 0.002 };
  return combined(
    kind,
    unlimited(flows[kind], { time, ...(kind !== "nozzle" && { friction: { manning: 0.05 } }) }),
    eachOf("flux", fluxNames(kind), (surfaceFlux) => ({ scheme: { surfaceFlux } })),
    eachOf("boundary", names, (name) => ({ boundaries: { left: exampleOf(conditions, name) } })),
  );
}

const roughness = { manning: (x) => 0.1 + 0.05 * x, chezy: (x) => 3 + x, drag: (x) => 0.3 + 0.1 * x };
const terms = (size) => [
  { series: rising(size), pattern: (x, y) => 1 + Math.sin(x + y) },
  { series: { times: [0, 0.002, 1], values: [0, size, 0] }, pattern: (x) => x / 3 },
];
const ownSources = {
  "shallow-water": ({ x, y, t }, { h, u }) => ({
    h: math`1 + sin(${x} + 40 * ${t})`,
    hv: math`${y} * ${h} * ${u}`,
  }),
  channel: ({ x, t }, { u }) => ({ h: math`1 + cos(${x} + 40 * ${t})`, hu: math`-tanh(${u})` }),
  nozzle: ({ x }, { p }) => ({ E: math`exp(-${x}) * ${p}` }),
};

const waterSources = [
  eachOf("friction by", frictionLaws, (law) => ({ friction: { [law]: exampleOf(roughness, law) } })),
  added({
    rain: { rain: rising(0.5) },
    "rain in terms": { rain: terms(0.5) },
    infiltration: { infiltration: (x) => 0.3 + 0.1 * x },
  }),
];

const sources = {
  "shallow-water": [
    ...waterSources,
    added({
      "an inflow at a point": { inflows: [{ at: { x: 0.4, y: 1.3 }, discharge: rising(1) }] },
      "an inflow over an area": { inflows: [{ over: (x, y) => x * y, discharge: rising(3) }] },
      "a withdrawal": { inflows: [{ over: 1, discharge: -3 }] },
      "wind, in terms": { windStress: { x: terms(1), y: rising(-1) } },
    }),
    added({ Coriolis: { coriolis: (_, y) => 1 + y } }),
  ],
  channel: [
    ...waterSources,
    added({
      "a side inflow": { sideInflows: [{ x: [0.5, 1.2], discharge: rising(1) }] },
      "a side withdrawal": { sideInflows: [{ x: [0.5, 2], discharge: -1 }] },
    }),
  ],
  nozzle: [],
};

/** With no limiter a front cannot run, so the fluxes stand for that choice. */
function limitersAndSources(kind) {
  const absent = ["none", ...(kind === "nozzle" ? ["element", "node"] : [])];
  const own = limiters.filter((limiter) => !absent.includes(limiter));
  return combined(
    kind,
    fronts[kind],
    eachOf("limiter", own, (limiter) => ({ scheme: { limiter } })),
    ...sources[kind],
    added({ "a source of the user's": { source: ownSources[kind] } }),
  );
}

const constituents = [
  { period: 0.1, amplitude: (_, y) => 0.1 + 0.03 * y, phase: (_, y) => 30 * y },
  { period: 0.07, amplitude: 0.05 },
];
const tides = added({
  "a tide as a level": { boundaries: { left: { level: tide({ constituents, mean: 1.3, ramp: 0.02 }) } } },
  "a tide as a wave": { boundaries: { left: { wave: tide({ constituents, mean: 1.3 }) } } },
});

const periodic = {
  triangles: {
    mesh: joinPeriodic(joinPeriodic(water.mesh, "left", "right"), "bottom", "top"),
    boundaries: { left: undefined, right: undefined, bottom: undefined, top: undefined },
  },
  intervals: { mesh: joinEnds(flows.channel.mesh), boundaries: { left: undefined, right: undefined } },
};

const methodFeatures = (method) => [
  ...combined(
    method,
    unlimited(water, { scheme: { method } }),
    eachOf("nodes", nodeFamilies, (nodes) => ({ scheme: { nodes } })),
    tides,
    added({
      "friction and rain": { friction: { manning: 0.1 }, rain: 0.5 },
      "another volume flux": { scheme: { volumeFlux: "lax-friedrichs" } },
    }),
  ),
  ...combined(
    `${method}, curved`,
    unlimited(water, { scheme: { method }, mesh: curved }),
    eachOf("nodes", nodeFamilies, (nodes) => ({ scheme: { nodes } })),
  ),
  {
    title: `${method}, curved: the highest degree`,
    problem: changed(water, {
      mesh: curved,
      scheme: { method, degree: maxDegree("shallow-water", method) },
      time: { end: 0.005 },
    }),
  },
];

export const features = [
  ...methods.flatMap(methodFeatures),
  // It has the same result as the optimised kernel, by design.
  {
    title: "modal: the baseline volume kernel",
    problem: changed(water, { scheme: { method: "modal", volumeKernel: "baseline" } }),
  },
  ...combined(
    "degree 1",
    changed(water, { scheme: { degree: 1 }, time: { end: 0.1 } }),
    added({ "periodic triangles": periodic.triangles }),
    added({ "a shorter step": { time: { cfl: 0.3 } } }),
  ),
  ...combined(
    "intervals at their highest degree",
    changed(flows.channel, { scheme: { degree: maxDegree("channel") } }),
    added({ "periodic intervals": periodic.intervals }),
    added({ "a late start": { time: { start: 0.01 } } }),
  ),
  ...combined(
    "curved, low order",
    changed(fronts["shallow-water"], { mesh: curved, scheme: { limiter: "low-order" } }),
    eachOf("operator", lowOrderOperators, (operator) => ({
      scheme: {
        lowOrder: { operator, ...(operator === "graph-laplacian" && { radius: 2, flux: "hydrostatic" }) },
      },
    })),
  ),
  ...combined(
    "a convex limiter",
    changed(fronts["shallow-water"], { scheme: { limiter: "node" } }),
    added({ "curved elements": { mesh: curved } }),
  ),
  ...combined(
    "channel",
    unlimited(flows.channel, { friction: { manning: 0.2 }, time: { step: 0.02, end: 0.04 } }),
    eachOf("integrator", integrators, (integrator) => ({ time: { integrator } })),
    eachOf("sampling at", samplings, (sampling) => ({ scheme: { sampling } })),
    eachOf("friction on the", frictionSurfaces, (on) => ({ friction: { manning: 0.2, on } })),
  ),
  ...kinds.flatMap(fluxesAndBoundaries),
  ...kinds.flatMap(limitersAndSources),
];

/** A flood with all that can be recorded of it. */
export const observed = changed(fronts["shallow-water"], {
  boundaries: { left: { discharge: rising(2) } },
  rain: [{ series: rising(0.05), pattern: (x) => Number(x < 1) }],
  maps: { wetDepth: 0.02 },
  gauges: { every: 0.025, points: [0.4, 1.4, 1.9].map((x) => ({ name: `${x}`, x, y: 1.3 })) },
  sections: [
    {
      name: "across",
      line: [
        [1, 3],
        [1, 0],
      ],
    },
  ],
  diagnostics: { every: 0.05 },
  time: { end: 0.1 },
});
