import { type Equations, type Normal, waveSpeed } from "@shoal/fluxes";
import { math, type Real, type Reals } from "@shoal/kernel";
import type { ConditionKind } from "../boundaries/conditions.js";
import type { Probe } from "../diagnostics/probe.js";
import type { Problem } from "../problem.js";
import type { Sampler } from "../sampling.js";
import type { Columns } from "../space/space.js";

/** Any system's two-point flux. As a method, it accepts functions of that system's own types. */
export type Flux = { flux(own: Reals, other: Reals, n: Normal, equations: Equations): Reals }["flux"];

/** The flow and the ground at the nodes. */
export interface Sampled {
  readonly conserved: Columns;
  readonly ground: Columns;
}

/** Equations as the schemes see them. All that differs between water and gas, or one dimension and two, is here. */
export interface System {
  readonly equations: Equations;
  /** The conserved quantities, with mass first, and the power of a speed by which each differs from mass. */
  readonly parts: readonly string[];
  readonly speedPowers: readonly number[];
  /** What the flow passes over and through: the bed `b`, and in one dimension the section `a`. */
  readonly ground: readonly string[];
  /** The potential energy of a unit of mass for each metre of height. */
  readonly gravity: number;
  readonly fluxes: Readonly<Record<string, Flux>>;
  /** The name of the flux that keeps the state positive and dissipates entropy at any jump. */
  readonly robustFlux: string;
  readonly conditions: readonly ConditionKind[];

  /** The state that fluxes see. */
  state(conserved: Reals, ground: Reals): Reals;
  /** The values to step from, which may differ from those stored where there is next to no water. */
  damped(conserved: Reals, state: Reals): Reals;
  /** The values to store. */
  flushed(conserved: Reals): Reals;
  isPhysical(conserved: Reals, mayDry: boolean): Real;
  energy(state: Reals): Real;

  sample(problem: Problem, sampler: Sampler): Sampled;
  /** The conserved values of an exact solution's fields. */
  exact(fieldAt: (field: string) => number): Reals;
  /** The columns of `NodalState`, but for the nodes' places and weights. */
  columns(sampled: Sampled): Columns;
  /** What a gauge reads within an element, given the true bed at its place. */
  reader(element: Sampled): (probe: Probe, bed: number) => Readonly<Record<string, number>>;
}

export const squaredSpeed = ({ u, v = 0 }: Reals): Real => math`${u}^2 + ${v}^2`;
export const fastestWave = (state: Reals): Real => math`sqrt(${squaredSpeed(state)}) + ${state.c}`;

/** What leaves a node, with `waves`: its edges' wave speeds times their lengths, whose sum bounds the step. */
export function outflow({ equations }: System, flux: Flux, own: Reals, other: Reals, n: Normal): Reals {
  const moving = ({ u, v, c }: Reals): Parameters<typeof waveSpeed>[0] => ({ u, v, c });
  return { ...flux(own, other, n, equations), waves: waveSpeed(moving(own), moving(other), n) };
}
