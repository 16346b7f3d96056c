import { type Conserved, speed, type TwoPointFlux, wetDryFlux } from "@shoal/fluxes";
import {
  type Index,
  mapReals,
  math,
  maxOf,
  minOf,
  type PerPoint,
  perPoint,
  type Real,
  reduce,
} from "@shoal/kernel";
import {
  blended,
  boreFactor,
  depthBound,
  roughness,
  roughnessBasis,
  shorelineFactor,
  speedBound,
} from "@shoal/limiting";
import { linearExactOperator } from "@shoal/low-order";
import { type SbpOperators, skewEdges } from "@shoal/operators";
import type { Limiter } from "../problem.js";
import { dryDepth } from "../water.js";
import { type Element, type Outflow, volumeOutflow } from "./residuals.js";

/** An element at the start of a stage. */
export interface Start extends Element {
  readonly operators: SbpOperators;
  readonly conserved: PerPoint<keyof Conserved>;
  readonly faceOutflow: PerPoint<keyof Outflow>;
  readonly volumeFlux: TwoPointFlux;
  readonly dt: Real;
  /** The stable step of the unlimited scheme, in units of element size over wave speed. */
  readonly courantLimit: number;
}

/** A forward Euler step without sources. */
export interface Update {
  readonly next: PerPoint<keyof Conserved>;
  /** The inverse of the longest step for which it is safe. */
  readonly stiffness: Real;
}

function eulerStep(
  { conserved, faceOutflow, geometry, dt }: Start,
  volume: PerPoint<keyof Outflow>,
): PerPoint<keyof Conserved> {
  return (i) => {
    const rate = math`${dt} * ${geometry.inverseMass(i)}`;
    return mapReals(
      conserved(i),
      (value, part) => math`${value} - ${rate} * (${faceOutflow(i)[part]} + ${volume(i)[part]})`,
    );
  };
}

function highOrderOutflow(start: Start, onlyIf: Real = 1): PerPoint<keyof Outflow> {
  return volumeOutflow(start, skewEdges(start.operators.Sr, start.operators.Ss), start.volumeFlux, {
    onlyIf,
  });
}

function extremes({ nodes, state }: Start): Record<"least" | "greatest" | "speed" | "celerity", Real> {
  const { squaredSpeed, ...rest } = reduce(nodes, (i) => {
    const { h, u, v, c } = state(i);
    return {
      least: minOf(h),
      greatest: maxOf(h),
      celerity: maxOf(c),
      squaredSpeed: maxOf(math`${u}^2 + ${v}^2`),
    };
  });
  return { ...rest, speed: math`sqrt(${squaredSpeed})` };
}

/** Depths stay positive while dt ≤ m / Σd at every node, where d is half of an edge's `waves`. */
function lowOrder(start: Start, isWet: Real): Update & { readonly volume: PerPoint<keyof Outflow> } {
  const volume = volumeOutflow(start, linearExactOperator(start.operators), wetDryFlux, { onlyIf: isWet });
  const { twice } = reduce(start.nodes, (i) => ({
    twice: maxOf(
      math`${start.geometry.inverseMass(i)} * (${start.faceOutflow(i).waves} + ${volume(i).waves})`,
    ),
  }));
  return { next: eulerStep(start, volume), stiffness: math`${twice} / 2`, volume };
}

function unlimited(start: Start): Update {
  const { fastest } = reduce(start.nodes, (i) => ({
    fastest: maxOf(math`${speed(start.state(i))} + ${start.state(i).c}`),
  }));
  const stiffness = math`${fastest} / (${start.courantLimit} * ${start.geometry.size})`;
  return { next: eulerStep(start, highOrderOutflow(start)), stiffness };
}

/** One blending factor for the element: the least of those for shorelines, bores, depth and speed. */
function shoreline(start: Start): Update {
  const { nodes, operators, geometry, dt } = start;
  const before = extremes(start);
  const { next, stiffness, volume: lowVolume } = lowOrder(start, math`${before.greatest} > 0`);
  const wetness = shorelineFactor(before, dryDepth);
  const onlyIf = math`${wetness} > 0`;
  const highVolume = highOrderOutflow(start, onlyIf);
  const low = perPoint(nodes, next);
  const correction = perPoint(nodes, (i: Index) =>
    mapReals(
      low(i),
      (_, part) =>
        math`${dt} * ${geometry.inverseMass(i)} * (${lowVolume(i)[part]} - ${highVolume(i)[part]})`,
    ),
  );
  const blend = { nodes, low, correction };
  const { vandermonde: V, weights } = operators;
  const polynomials = Array.from({ length: V.shape[1] }, (_, mode) =>
    weights.map((_, node) => V.get(node, mode)),
  );
  const smoothness = boreFactor(roughness(roughnessBasis(weights, polynomials), start.state, onlyIf));
  const theta = speedBound(blend, depthBound(blend, math`min(${wetness}, ${smoothness})`), before);
  return { next: (i) => blended(low(i), correction(i), theta), stiffness };
}

export const updates: Record<Limiter, (start: Start) => Update> = {
  shoreline,
  "low-order": (start) => lowOrder(start, math`${extremes(start).greatest} > 0`),
  none: unlimited,
};
