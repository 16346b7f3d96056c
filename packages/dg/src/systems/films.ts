import { mapReals, math, type Precision, type Real, type Reals } from "@shoal/kernel";
import type { System } from "./system.js";

/** Below this depth, in metres, ground counts as dry and velocities are damped. The depth itself is never altered. */
export const dryDepth = 1e-6;

/**
 * Films and ripples decay towards subnormal numbers, on which processors are many times slower. So water thinner
 * than `depth` stays where it is, and a discharge below `discharge` is zero.
 */
const negligible: Record<Precision, { readonly depth: number; readonly discharge: number }> = {
  f64: { depth: 1e-30, discharge: 1e-60 },
  f32: { depth: 1e-12, discharge: 1e-15 },
};

/** q/h on wet ground, and going smoothly to zero with the depth below `dryDepth`. */
export function velocity(h: Real, discharge: Real): Real {
  return math`${discharge} * (2 * ${h} / (${h}^2 + max(${h}, ${dryDepth})^2))`;
}

/** The treatment of thin water that a precision calls for, in one dimension or two. */
export interface Films extends Pick<System, "damped" | "flushed" | "isPhysical"> {
  /** The depth that takes part in the flow. */
  mobile(h: Real): Real;
  isMobile(h: Real): Real;
}

export const mapDischarges = (conserved: Reals, formula: (q: Real, part: string) => Real): Reals =>
  mapReals(conserved, (value, part) => (part === "h" ? value : formula(value, part)));

export function filmsIn(precision: Precision): Films {
  const least = negligible[precision];
  const isMobile = (h: Real): Real => math`${h} > ${least.depth}`;
  return {
    mobile: (h) => math`${isMobile(h)} ? ${h} : 0`,
    damped: (conserved, { u, v }) =>
      mapDischarges(
        conserved,
        (q, part) => math`${conserved.h} < ${dryDepth} ? ${conserved.h} * ${part === "hu" ? u : v} : ${q}`,
      ),
    flushed: (conserved) => mapDischarges(conserved, (q) => math`abs(${q}) < ${least.discharge} ? 0 : ${q}`),
    isPhysical: ({ h }, mayDry) => math`${h} >= ${mayDry ? 0 : dryDepth}`,
    isMobile,
  };
}
