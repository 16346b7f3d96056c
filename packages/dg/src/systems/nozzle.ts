import { type Nozzle, type NozzleState, nozzleFluxes } from "@shoal/fluxes";
import { math, plain, type Real, type Reals } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { gasConditions } from "../boundaries/gas.js";
import { ProblemError } from "../errors.js";
import type { NozzleProblem } from "../problem.js";
import { type Columns, rowOf } from "../space/space.js";
import type { Sampled, System } from "./system.js";

const parts = ["rho", "rhou", "E"] as const;

/** An ideal gas in a duct. */
export function nozzleSystem(equations: Nozzle): System {
  const pressure = ({ rho, rhou, E }: Reals): Real => equations.pressure({ rho, rhou, E });
  const state = (conserved: Reals, { a }: Reals): NozzleState =>
    equations.state({
      rho: conserved.rho,
      u: math`${conserved.rhou} / ${conserved.rho}`,
      p: pressure(conserved),
      a,
    });
  const mach = ({ u, c }: NozzleState): number => Math.abs(plain(u)) / plain(c);
  const columns = ({ conserved, ground }: Sampled): Columns => {
    const states = Array.from(conserved.rho, (_, node) => state(rowOf(conserved, node), { a: 1 }));
    return {
      area: ground.a.slice(),
      density: conserved.rho,
      u: Float64Array.from(states, ({ u }) => plain(u)),
      pressure: Float64Array.from(states, ({ p }) => plain(p)),
      mach: Float64Array.from(states, mach),
    };
  };
  return {
    equations,
    parts,
    speedPowers: [0, 1, 2],
    ground: ["a"],
    gravity: 0,
    fluxes: {
      rusanov: nozzleFluxes.rusanov,
      "lax-friedrichs": nozzleFluxes.laxFriedrichs,
      "entropy-conservative": nozzleFluxes.entropyConservative,
      "plain-penalty": nozzleFluxes.plainPenalty,
      "plain-penalty-summed-speed": nozzleFluxes.plainPenaltySummedSpeed,
    },
    robustFlux: "rusanov",
    conditions: gasConditions(equations),

    state,
    damped: (conserved) => conserved,
    flushed: (conserved) => conserved,
    isPhysical: (conserved) => math`${conserved.rho} > 0 && ${pressure(conserved)} > 0`,
    energy: (gas: NozzleState) => math`${gas.a} * ${equations.conserved(gas).E}`,

    sample({ area = 1, initial }: NozzleProblem, sampler) {
      const a = sampler.sample(area, ["area"], "positive");
      const [rho, p] = (["density", "pressure"] as const).map((name) => {
        if (initial?.[name] !== undefined)
          return sampler.sample(initial[name], ["initial", name], "positive");
        throw new ProblemError(
          ["initial", name],
          "it is missing",
          "Give the density and the pressure at the start.",
        );
      });
      const u = sampler.sample(initial?.u ?? 0, ["initial", "u"]);
      const rows = Array.from(a, (_, node) =>
        equations.conserved(equations.state({ rho: rho[node], u: u[node], p: p[node] })),
      );
      return {
        conserved: recordOf(parts, (part) => Float64Array.from(rows, (row) => plain(row[part]))),
        ground: { a },
      };
    },
    exact: (fieldAt) =>
      equations.conserved(
        equations.state({ rho: fieldAt("density"), u: fieldAt("u"), p: fieldAt("pressure") }),
      ),
    columns,
    reader(element) {
      const nodal = columns(element);
      return (probe) => {
        const meanOf = probe.keepingPositive([nodal.density, nodal.pressure]);
        const [density, u, p] = [nodal.density, nodal.u, nodal.pressure].map(meanOf);
        return { density, u, pressure: p, mach: mach(equations.state({ rho: density, u, p })) };
      };
    },
  };
}
