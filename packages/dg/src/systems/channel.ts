import { type Channel, channelFluxes, throughNarrowerSection } from "@shoal/fluxes";
import type { Precision } from "@shoal/kernel";
import { dischargeConditions } from "../boundaries/discharge.js";
import { waterConditions } from "../boundaries/water.js";
import { ProblemError, place } from "../errors.js";
import type { ChannelProblem } from "../problem.js";
import type { Sampler } from "../sampling.js";
import { dryDepth, filmsIn, velocity } from "./films.js";
import type { System } from "./system.js";
import { graphViscosityFlux, levels, sampleWater, times, velocities } from "./water.js";

function initialDischarge(
  { initial = {} }: ChannelProblem,
  sampler: Sampler,
  h: Float64Array,
  a: Float64Array,
): Float64Array {
  const { u, discharge } = initial;
  if (discharge === undefined) return times(h, sampler.sample(u ?? 0, ["initial", "u"]));
  if (u !== undefined)
    throw new ProblemError(["initial"], "it gives both u and a discharge", "Give one of them.");
  const path = ["initial", "discharge"];
  return sampler.sample(discharge, path).map((flow, node) => {
    if (flow === 0 || h[node] >= dryDepth) return flow / a[node];
    const problem = `it is ${flow} at ${place(sampler.placeOf(node))}, where the channel starts dry`;
    throw new ProblemError(path, problem, "Make it 0 there, or start with more water.");
  });
}

/** Shallow water in a rectangular channel. */
export function channelSystem(equations: Channel, precision: Precision): System {
  const films = filmsIn(precision);
  const g = equations.gravity;
  return {
    ...films,
    equations,
    parts: ["h", "hu"],
    speedPowers: [0, 1],
    ground: ["b", "a"],
    gravity: g,
    fluxes: {
      "wet-dry": channelFluxes.wetDry,
      hydrostatic: channelFluxes.hydrostatic,
      "lax-friedrichs": channelFluxes.laxFriedrichs,
      "entropy-conservative": channelFluxes.entropyConservative,
      "graph-viscosity": throughNarrowerSection(graphViscosityFlux),
      "plain-penalty": channelFluxes.plainPenalty,
      "printed-penalty": channelFluxes.printedPenalty,
    },
    robustFlux: "wet-dry",
    conditions: [...waterConditions(g), ...dischargeConditions(g, 1)],

    state(conserved, { b, a }) {
      const h = films.mobile(conserved.h);
      return equations.state({ h, u: velocity(h, conserved.hu), b, a });
    },
    energy: equations.entropy,

    sample(problem: ChannelProblem, sampler) {
      const a = sampler.sample(problem.width ?? 1, ["width"], "positive");
      const { b, h } = sampleWater(problem.bed ?? 0, problem.initial ?? {}, sampler);
      return { conserved: { h, hu: initialDischarge(problem, sampler, h, a) }, ground: { b, a } };
    },
    exact: (fieldAt) => ({ h: fieldAt("depth"), hu: fieldAt("depth") * fieldAt("u") }),
    columns: ({ conserved: { h, hu }, ground: { b, a } }) => ({
      bed: b.slice(),
      width: a.slice(),
      level: levels(h, b),
      depth: h,
      u: velocities(h, hu),
      discharge: times(a, hu),
    }),
    reader: ({ conserved: { h, hu }, ground: { b, a } }) => {
      const [u, discharge] = [velocities(h, hu), times(a, hu)];
      return (probe, bed) => {
        const { level, depth, meanOf } = probe.water(bed, b, h);
        return { level, depth, u: meanOf(u), discharge: meanOf(discharge) };
      };
    },
  };
}
