import {
  type Conserved,
  type Normal,
  reversed,
  type ShallowWater,
  type State,
  type TwoPointFlux,
  waveSpeed,
} from "@shoal/fluxes";
import { type Index, type PerPoint, type PhaseOptions, type Reals, sumOverPairs } from "@shoal/kernel";
import type { EdgeOperator } from "@shoal/operators";
import type { Geometry } from "./geometry.js";

/** What leaves a node, and the sum of its edges' wave speeds times their lengths, which bounds the step. */
export type Outflow = Reals<keyof Conserved | "waves">;

export function outflow(
  flux: TwoPointFlux,
  own: State,
  other: State,
  n: Normal,
  equations: ShallowWater,
): Outflow {
  return { ...flux(own, other, n, equations), waves: waveSpeed(own, other, n) };
}

/** An element's nodes, as the volume terms see them. */
export interface Element {
  readonly nodes: number;
  readonly state: PerPoint<keyof State>;
  readonly geometry: Geometry;
  readonly equations: ShallowWater;
}

/** Flux differencing, (2Q ∘ F) 1 of paper 1 (3.22), over the pairs that an operator couples. */
export function volumeOutflow(
  { nodes, state, geometry, equations }: Element,
  operator: EdgeOperator,
  flux: TwoPointFlux,
  options?: PhaseOptions,
): PerPoint<keyof Outflow> {
  const normalOf = geometry.pairNormals(operator);
  const exchange = (i: Index, j: Index, pair: Index): [Outflow, Outflow] => [
    outflow(flux, state(i), state(j), normalOf(pair), equations),
    outflow(flux, state(j), state(i), reversed(normalOf(pair)), equations),
  ];
  return sumOverPairs(nodes, operator, exchange, options);
}
