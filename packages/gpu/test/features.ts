// Every feature of the solver, as a problem that uses it and one that does not. The lists are the solver's own, so a
// new entry is tested at once, or fails until it has an example here.
import {
  fluxNames,
  frictionSurfaces,
  integrators,
  limiters,
  lowOrderOperators,
  maxDegree,
  methods,
  nodeFamilies,
  samplings,
} from "@shoal/dg";
import { math } from "@shoal/kernel";
import { joinEnds, joinPeriodic } from "@shoal/mesh";
import { defaultSystem } from "../../dg/src/systems/systems.js";
import { curved, flows, fronts } from "./problems.js";

const kinds = Object.keys(flows);
const water = flows["shallow-water"];
const withScheme = (problem, scheme) => ({ ...problem, scheme: { ...problem.scheme, ...scheme } });
const withTime = (problem, time) => ({ ...problem, time: { ...problem.time, ...time } });
const unlimited = (problem) => withScheme(problem, { limiter: "none" });

/** A case for each choice. Each must give a result that the choice after it does not. */
const eachOf = (title, choices, problemOf) =>
  choices.map((choice, n) => ({
    title: `${title} ${choice}`,
    problem: problemOf(choice),
    other: problemOf(choices[(n + 1) % choices.length]),
  }));

const added = (title, other, parts) => ({ title, problem: { ...other, ...parts }, other });

const rising = (from) => (time) => from * (1 + 3 * time);

/** By the name of a kind of boundary, or the keys of its series. */
const conditions = {
  wall: "wall",
  open: "open",
  level: { level: rising(1.5) },
  discharge: { discharge: { times: [0, 0.01, 1], values: [1, 2, 3] } },
  "depth, discharge": { discharge: 9, depth: rising(0.8) },
  pressure: { pressure: rising(0.7) },
  "density, pressure": { density: 1.5, pressure: rising(1.6) },
  "density, pressure, speed": { density: 1.5, pressure: 1.6, speed: rising(2) },
};

function boundaries(kind) {
  const names = defaultSystem(kind).conditions.map(
    ({ name, series }) => name ?? Object.keys(series).sort().join(", "),
  );
  return eachOf(`${kind}: boundary`, names, (name) => ({
    ...flows[kind],
    boundaries: { ...flows[kind].boundaries, left: conditions[name] },
  }));
}

const limitersOf = (kind) =>
  limiters.filter(
    (limiter) => !["none", ...(kind === "nozzle" ? ["element", "node"] : [])].includes(limiter),
  );

const schemes = [
  ...methods.flatMap((method) =>
    nodeFamilies.flatMap((nodes) => {
      const straight = withScheme(unlimited(water), { method, nodes });
      return [
        { title: `method ${method} on ${nodes} nodes`, problem: straight },
        added(`method ${method} on ${nodes} nodes, curved`, straight, { mesh: curved }),
      ];
    }),
  ),
  ...methods.map((method) => ({
    title: `method ${method} at its highest degree, curved`,
    problem: withTime(
      withScheme({ ...water, mesh: curved }, { method, degree: maxDegree("shallow-water", method) }),
      {
        end: 0.005,
      },
    ),
  })),
  { title: "degree 1", problem: withScheme(water, { degree: 1 }) },
  {
    title: "intervals at their highest degree",
    problem: withScheme(flows.channel, { degree: maxDegree("channel") }),
  },
  // With no limiter, a front cannot run, so the cases of the fluxes stand for that choice.
  ...kinds.flatMap((kind) =>
    eachOf(`${kind}: limiter`, limitersOf(kind), (limiter) => withScheme(fronts[kind], { limiter })),
  ),
  ...eachOf("curved, with the low-order operator", lowOrderOperators, (operator) =>
    withScheme(
      { ...fronts["shallow-water"], mesh: curved },
      { limiter: "low-order", lowOrder: { operator } },
    ),
  ),
  added("curved, with a convex limiter", withScheme(fronts["shallow-water"], { limiter: "node" }), {
    mesh: curved,
  }),
  ...eachOf("sampling at", samplings, (sampling) => withScheme(unlimited(flows.channel), { sampling })),
  ...eachOf("integrator", integrators, (integrator) =>
    withTime(unlimited(flows.channel), { integrator, step: 0.02, end: 0.04 }),
  ),
];

const sourcesOf = {
  "shallow-water": ({ x, y, t }, { h, u }) => ({
    h: math`sin(${x} + 40 * ${t})`,
    hv: math`${y} * ${h} * ${u}`,
  }),
  channel: ({ x, t }, { u }) => ({ h: math`cos(${x} + 40 * ${t})`, hu: math`-tanh(${u})` }),
  nozzle: ({ x }, { p }) => ({ E: math`exp(-${x}) * ${p}` }),
};

const sources = [
  ...["shallow-water", "channel"].flatMap((kind) => [
    added(`${kind}: friction`, fronts[kind], { manning: (x) => 0.1 + 0.05 * x }),
    added(`${kind}: rain`, fronts[kind], { rain: rising(0.5) }),
  ]),
  ...eachOf("friction on the", frictionSurfaces, (frictionOn) => ({
    ...flows.channel,
    manning: 0.2,
    frictionOn,
  })),
  added("side inflow", flows.channel, { sideInflows: [{ x: [0.5, 1.2], discharge: rising(1) }] }),
  ...kinds.map((kind) => added(`${kind}: a source of the user's`, flows[kind], { source: sourcesOf[kind] })),
  added("the modal method with a level, friction and rain", withScheme(water, { method: "modal" }), {
    boundaries: { ...water.boundaries, left: conditions.level },
    manning: 0.1,
    rain: 0.5,
  }),
];

export const features = [
  ...schemes,
  ...kinds.flatMap((kind) =>
    eachOf(`${kind}: flux`, fluxNames(kind), (surfaceFlux) =>
      // The step is short enough for the stiffest of them, which would otherwise magnify round-off.
      withTime(withScheme(unlimited(flows[kind]), { surfaceFlux }), {
        end: kind === "channel" ? 0.0004 : 0.002,
      }),
    ),
  ),
  ...kinds.flatMap(boundaries),
  added("periodic triangles", water, {
    mesh: joinPeriodic(joinPeriodic(water.mesh, "left", "right"), "bottom", "top"),
    boundaries: {},
  }),
  added("periodic intervals", flows.channel, { mesh: joinEnds(flows.channel.mesh), boundaries: {} }),
  ...sources,
];
