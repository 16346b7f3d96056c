import type { Integrator } from "../problem.js";

/** A stage takes an Euler step from the stage before, and moves the step's first state a share of the way there. */
export interface Stage {
  readonly share: number;
  /** The time at which it is evaluated, as a share of the step. */
  readonly time: number;
}

/** Shu and Osher's strong-stability-preserving methods: what holds for an Euler step holds for them. */
export const stagesOf: Record<Integrator, readonly Stage[]> = {
  "ssp-rk2": [
    { share: 1, time: 0 },
    { share: 1 / 2, time: 1 },
  ],
  "ssp-rk3": [
    { share: 1, time: 0 },
    { share: 1 / 4, time: 1 },
    { share: 2 / 3, time: 1 / 2 },
  ],
};
