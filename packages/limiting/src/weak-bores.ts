import { type Index, math, type PhaseOptions, type Real, type Reals, reduce, sumOf } from "@shoal/kernel";
import { clampToUnit, decadesAbove } from "./clamp.js";
import type { DepthRange } from "./shoreline.js";

/** How the flow in an element converges. */
export interface Convergence {
  /** The mean speed of inflow around the element, −∮u·n / perimeter. */
  readonly inflow: Real;
  /** (div u)² / |∇u|² of the mean gradient: 1 in a plane bore, and 0 in a vortex. */
  readonly share: Real;
}

/** From the velocity at each face point, and its outward normal scaled by its share of the face. */
export function flowConvergence(
  facePoints: number,
  atPoint: (point: Index) => Reals<"u" | "v" | "x" | "y" | "length">,
  options: PhaseOptions = {},
): Convergence {
  const gradient = (point: Index) => {
    const { u, v, x, y, length } = atPoint(point);
    return {
      ux: sumOf(math`${u} * ${x}`),
      uy: sumOf(math`${u} * ${y}`),
      vx: sumOf(math`${v} * ${x}`),
      vy: sumOf(math`${v} * ${y}`),
      perimeter: sumOf(length),
    };
  };
  const { ux, uy, vx, vy, perimeter } = reduce(facePoints, gradient, options);
  const whole = math`${ux}^2 + ${uy}^2 + ${vx}^2 + ${vy}^2`;
  return {
    inflow: math`${perimeter} > 0 ? -(${ux} + ${vy}) / ${perimeter} : 0`,
    share: math`${whole} > 0 ? (${ux} + ${vy})^2 / ${whole} : 0`,
  };
}

const weakestRoughness = -7.4;

/** Where this fails, `weakBoreFactor` is 1 whatever the flow. */
export const mayBeWeakBore = (roughness: Real): Real => math`${roughness} > ${10 ** weakestRoughness}`;

/**
 * θ for a weak bore. It falls from 1 to ½ at a roughness a thousand times below that of `boreFactor`, but only where the flow converges as
 * it does in a bore. Across a weak one, velocity over celerity falls by as much as the depth rises in proportion.
 */
export function weakBoreFactor(
  roughness: Real,
  { inflow, share }: Convergence,
  water: DepthRange & Reals<"celerity">,
): Real {
  const compression = math`${inflow} / ${water.celerity}`;
  const rise = math`max(1 - ${water.least} / ${water.greatest}, 1e-9)`;
  const isRough = decadesAbove(roughness, weakestRoughness);
  // A resolved wave converges too, but is far smoother for it.
  const isAbrupt = decadesAbove(math`${roughness} / ${compression}^2`, -3);
  const isNoVortex = clampToUnit(math`4 * ${share} - 1`);
  // Near a shore the bed makes the depth vary, and the noise in the velocity is too small to account for that.
  const isNoShore = clampToUnit(math`${compression} / (0.035 * ${rise}) - 1`);
  return math`${compression} > 1e-9 ? 1 - ${isRough} * ${isAbrupt} * ${isNoVortex} * ${isNoShore} / 2 : 1`;
}
