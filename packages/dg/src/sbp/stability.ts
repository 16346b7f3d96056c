import type { NodeFamily, SbpOperators } from "@shoal/operators";
import type { Integrator } from "../problem.js";

/**
 * The longest stable step of the unlimited scheme for degrees 1 to 4, in units of element size over wave speed.
 * From a Bloch analysis of the acoustic equations on squares cut in two, allowing growth of 1e-5 a step.
 */
const limits: Record<Integrator, Record<NodeFamily, readonly number[]>> = {
  "ssp-rk2": { legendre: [0.238, 0.09, 0.041, 0.024], lobatto: [0.242, 0.091, 0.043, 0.025] },
  "ssp-rk3": { legendre: [0.299, 0.135, 0.079, 0.051], lobatto: [0.304, 0.114, 0.084, 0.05] },
};

export function courantLimit({ degree, family }: SbpOperators, integrator: Integrator): number {
  return limits[integrator][family][degree - 1];
}
