import { math, type Real } from "@shoal/kernel";

export const clampToUnit = (x: Real): Real => math`min(max(${x}, 0), 1)`;

/** Rises from 0 at 10^exponent to 1 at ten times that. */
export const decadesAbove = (x: Real, exponent: number): Real =>
  clampToUnit(math`log(max(${x}, 1e-20)) / ${Math.LN10} - ${exponent}`);
