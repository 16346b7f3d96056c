import type { Specification } from "../specify.js";

/**
 * The longest stable step of each unlimited scheme under `ssp-rk3`, from degree 1 on, in units of element size over
 * wave speed. It is that of small waves on equal intervals, or on squares cut in two.
 */
const limits = {
  legendre: [0.299, 0.135, 0.079, 0.051],
  lobatto: [0.304, 0.114, 0.084, 0.05],
  modal: [0.1, 0.05, 0.03, 0.02, 0.015, 0.01, 0.008],
  line: [0.5, 0.2, 0.1, 0.07, 0.05, 0.03, 0.02, 0.015],
} as const;

/** How far the other methods reach beside it. `ssp-rk2` lets a wave grow, here by less than 1e-5 a step. */
const reach = { "ssp-rk2": 0.48, "ssp-rk3": 1, rk4: 1.1, "low-storage-rk4": 1.8 } as const;

export function courantLimit({ dimension, scheme, stepping }: Specification): number {
  const kind = dimension === 1 ? "line" : scheme.method === "modal" ? "modal" : scheme.nodes;
  return reach[stepping.integrator] * limits[kind][scheme.degree - 1];
}
