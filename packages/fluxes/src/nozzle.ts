import { math, type Real, type Reals } from "@shoal/kernel";
import { checkOptions } from "@shoal/kernel/internal";
import { type Equations, type Normal, scaled } from "./equations.js";

/** Density, momentum and total energy per unit volume. As the parts of a flux, they are for the whole area. */
export type NozzleConserved = Reals<"rho" | "rhou" | "E">;

/** Density, velocity, pressure, area and the speed of sound. Make one with `Nozzle.state`. */
export type NozzleState = Reals<"rho" | "u" | "p" | "a" | "c">;

/** What leaves `own` towards `other`, in jump form: the push of the wall is included, and own's force ap n is left out. */
export type NozzleFlux = (
  own: NozzleState,
  other: NozzleState,
  n: Normal,
  equations: Nozzle,
) => NozzleConserved;

/** The quasi-one-dimensional Euler equations of an ideal gas, paper 3 (2). The entropy is −aρs / (γ − 1). */
export interface Nozzle extends Equations<NozzleState, NozzleConserved> {
  readonly kind: "nozzle";
  readonly gamma: number;
  /** The state of some gas. By default the velocity is 0 and the area is 1. */
  state(gas: { readonly rho: Real; readonly u?: Real; readonly p: Real; readonly a?: Real }): NozzleState;
  /** p = (γ − 1)(E − ½ρu²). */
  pressure(conserved: NozzleConserved): Real;
}

/** The constants of an ideal gas. */
export interface GasOptions {
  /** The ratio of specific heats; the default is 1.4. */
  readonly gamma?: number;
}

/** The equations of a gas in a duct whose area varies. */
export function nozzle(options: GasOptions = {}): Nozzle {
  checkOptions("nozzle", options, ["gamma"]);
  const { gamma = 1.4 } = options;
  if (!(Number.isFinite(gamma) && gamma > 1))
    throw new RangeError(`Gamma must be above 1 and finite, not ${gamma}.`);
  const conserved = ({ rho, u, p }: NozzleState): NozzleConserved => ({
    rho,
    rhou: math`${rho} * ${u}`,
    E: math`${p} / ${gamma - 1} + ${rho} * ${u}^2 / 2`,
  });
  const specificEntropy = ({ rho, p }: NozzleState): Real => math`log(${p}) - ${gamma} * log(${rho})`;
  const entropy = (state: NozzleState): Real =>
    math`-${state.a} * ${state.rho} * ${specificEntropy(state)} / ${gamma - 1}`;
  return {
    kind: "nozzle",
    gamma,
    state: ({ rho, u = 0, p, a = 1 }) => ({ rho, u, p, a, c: math`sqrt(${gamma} * ${p} / ${rho})` }),
    conserved,
    pressure: ({ rho, rhou, E }) => math`${gamma - 1} * (${E} - ${rhou} * (${rhou} / ${rho}) / 2)`,
    flux(state, n) {
      const { u, p, a } = state;
      const { rhou, E } = conserved(state);
      return scaled(math`${a} * ${n.x}`, {
        rho: rhou,
        rhou: math`${rhou} * ${u} + ${p}`,
        E: math`${u} * (${E} + ${p})`,
      });
    },
    ownForce: ({ a, p }) => math`${a} * ${p}`,
    entropy,
    entropyFlux: (state, n) => math`${entropy(state)} * ${state.u} * ${n.x}`,
    entropyVariables(state) {
      const { rho, u, p } = state;
      return {
        rho: math`(${gamma} - ${specificEntropy(state)}) / ${gamma - 1} - ${rho} / ${p} * ${u}^2 / 2`,
        rhou: math`${rho} / ${p} * ${u}`,
        E: math`-${rho} / ${p}`,
      };
    },
  };
}
