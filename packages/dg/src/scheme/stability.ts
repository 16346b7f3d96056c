import type { Specification } from "../specify.js";

/**
 * The longest stable step of each unlimited scheme under `ssp-rk3`, from degree 1 on, in units of element size over
 * wave speed. It was found by bisection for small random waves on equal intervals or squares cut in two, with and
 * without a penalty on the faces, and the lesser counts.
 */
const limits = {
  legendre: [0.244, 0.114, 0.066, 0.043],
  lobatto: [0.275, 0.114, 0.083, 0.049],
  modal: [0.182, 0.099, 0.068, 0.045, 0.035, 0.026, 0.021],
  line: [0.86, 0.339, 0.19, 0.122, 0.083, 0.061, 0.046, 0.036],
} as const;

/** How far the other methods reach beside it. `ssp-rk2` lets undamped waves grow at any step, but slowly at this one. */
const reach = { "ssp-rk2": 0.48, "ssp-rk3": 1, rk4: 1.1, "low-storage-rk4": 1.8 } as const;

export function courantLimit({ dimension, scheme, stepping }: Specification): number {
  const kind = dimension === 1 ? "line" : scheme.method === "modal" ? "modal" : scheme.nodes;
  return reach[stepping.integrator] * limits[kind][scheme.degree - 1];
}

/**
 * The step of the limiter `shoreline` where positivity is far from binding, in the same units. The faces' penalty
 * damps the fastest waves, so it is stable under `ssp-rk2` at any blending factor from ½ to 1.
 */
const openWaterLimits = {
  legendre: [0.15, 0.062, 0.032, 0.02],
  lobatto: [0.16, 0.064, 0.034, 0.02],
} as const;

export const openWaterLimit = ({ scheme }: Specification): number =>
  openWaterLimits[scheme.nodes][scheme.degree - 1];
