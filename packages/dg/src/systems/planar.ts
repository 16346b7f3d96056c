import {
  entropyConservativeFlux,
  hydrostaticFlux,
  laxFriedrichsFlux,
  type ShallowWater,
  wetDryFlux,
} from "@shoal/fluxes";
import type { Precision } from "@shoal/kernel";
import { dischargeConditions } from "../boundaries/discharge.js";
import { waterConditions } from "../boundaries/water.js";
import type { PlanarProblem } from "../problem.js";
import { filmsIn, velocity } from "./films.js";
import type { System } from "./system.js";
import { graphViscosityFlux, levels, sampleWater, times, velocities } from "./water.js";

/** Shallow water in two dimensions. */
export function planarSystem(equations: ShallowWater, precision: Precision): System {
  const films = filmsIn(precision);
  const g = equations.gravity;
  return {
    ...films,
    equations,
    parts: ["h", "hu", "hv"],
    speedPowers: [0, 1, 1],
    ground: ["b"],
    gravity: g,
    fluxes: {
      "wet-dry": wetDryFlux,
      hydrostatic: hydrostaticFlux,
      "lax-friedrichs": laxFriedrichsFlux,
      "entropy-conservative": entropyConservativeFlux,
      "graph-viscosity": graphViscosityFlux,
    },
    robustFlux: "wet-dry",
    conditions: [...waterConditions(g), ...dischargeConditions(g, 2)],

    state(conserved, { b }) {
      const h = films.mobile(conserved.h);
      return equations.state({ h, u: velocity(h, conserved.hu), v: velocity(h, conserved.hv), b });
    },
    energy: equations.entropy,

    sample({ bed = 0, initial = {} }: PlanarProblem, sampler) {
      const { b, h } = sampleWater(bed, initial, sampler);
      const [hu, hv] = (["u", "v"] as const).map((name) =>
        times(h, sampler.sample(initial[name] ?? 0, ["initial", name])),
      );
      return { conserved: { h, hu, hv }, ground: { b } };
    },
    exact(fieldAt) {
      const h = fieldAt("depth");
      return { h, hu: h * fieldAt("u"), hv: h * fieldAt("v") };
    },
    columns: ({ conserved: { h, hu, hv }, ground: { b } }) => ({
      bed: b.slice(),
      level: levels(h, b),
      depth: h,
      u: velocities(h, hu),
      v: velocities(h, hv),
    }),
    reader: ({ conserved: { h, hu, hv }, ground: { b } }) => {
      const [u, v] = [velocities(h, hu), velocities(h, hv)];
      return (probe, bed) => {
        const { level, depth, meanOf } = probe.water(bed, b, h);
        return { level, depth, u: meanOf(u), v: meanOf(v) };
      };
    },
  };
}
