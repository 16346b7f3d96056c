import type { Conserved, ShallowWater, State } from "@shoal/fluxes";
import { math, type Precision, type Real } from "@shoal/kernel";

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

/** The equations, with the treatment of thin films that the precision calls for. */
export interface Water {
  readonly equations: ShallowWater;
  /** The state that fluxes see. */
  state(conserved: Conserved, bed: Real): State;
  /** With the discharge of a film reduced to match its damped velocity. */
  damped(conserved: Conserved, state: State): Conserved;
  isMobile(depth: Real): Real;
  flushed(conserved: Conserved): Conserved;
}

/** q/h on wet ground, and going smoothly to zero with the depth below `dryDepth`. */
export function velocity({ h, hu, hv }: Conserved): { u: Real; v: Real } {
  const inverseDepth = math`2 * ${h} / (${h}^2 + max(${h}, ${dryDepth})^2)`;
  return { u: math`${hu} * ${inverseDepth}`, v: math`${hv} * ${inverseDepth}` };
}

export function waterOf(equations: ShallowWater, precision: Precision): Water {
  const least = negligible[precision];
  const isMobile = (h: Real): Real => math`${h} > ${least.depth}`;
  const mobile = (conserved: Conserved): Conserved => ({
    ...conserved,
    h: math`${isMobile(conserved.h)} ? ${conserved.h} : 0`,
  });
  const flush = (q: Real): Real => math`abs(${q}) < ${least.discharge} ? 0 : ${q}`;
  return {
    equations,
    isMobile,
    state: (conserved, b) => equations.state({ h: mobile(conserved).h, ...velocity(mobile(conserved)), b }),
    damped({ h, hu, hv }, { u, v }) {
      return {
        h,
        hu: math`${h} < ${dryDepth} ? ${h} * ${u} : ${hu}`,
        hv: math`${h} < ${dryDepth} ? ${h} * ${v} : ${hv}`,
      };
    },
    flushed: ({ h, hu, hv }) => ({ h, hu: flush(hu), hv: flush(hv) }),
  };
}
