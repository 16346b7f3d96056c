import type { Integrator } from "../problem.js";

/**
 * A stage takes an Euler step k from the stage before, U. With a running sum Σ ← `keep` Σ + `gain` k, its result is
 * U₀ + `share` (U + k − U₀) + `lead` k + `recall` Σ, where U₀ is the step's first state.
 */
export interface Stage {
  /** The time at which it is evaluated, as a share of the step. */
  readonly time: number;
  readonly share: number;
  readonly keep?: number;
  readonly gain?: number;
  readonly lead?: number;
  readonly recall?: number;
}

/** Carpenter and Kennedy's five-stage method of 1994, as A, B and c of its two-register form. */
const lowStorage = [
  [0, 1432997174477 / 9575080441755, 0],
  [-567301805773 / 1357537059087, 5161836677717 / 13612068292357, 1432997174477 / 9575080441755],
  [-2404267990393 / 2016746695238, 1720146321549 / 2090206949498, 2526269341429 / 6820363962896],
  [-3550918686646 / 2091501179385, 3134564353537 / 4481467310338, 2006345519317 / 3224310063776],
  [-1275806237668 / 842570457699, 2277821191437 / 14882151754819, 2802321613138 / 2924317926251],
];

/** The first two are Shu and Osher's strong-stability-preserving methods: what holds for an Euler step holds for them. */
export const stagesOf: Record<Integrator, readonly Stage[]> = {
  "ssp-rk2": [
    { time: 0, share: 1 },
    { time: 1, share: 1 / 2 },
  ],
  "ssp-rk3": [
    { time: 0, share: 1 },
    { time: 1, share: 1 / 4 },
    { time: 1 / 2, share: 2 / 3 },
  ],
  rk4: [
    { time: 0, share: 0, gain: 1 / 6, lead: 1 / 2 },
    { time: 1 / 2, share: 0, keep: 1, gain: 1 / 3, lead: 1 / 2 },
    { time: 1 / 2, share: 0, keep: 1, gain: 1 / 3, lead: 1 },
    { time: 1, share: 0, keep: 1, gain: 1 / 6, recall: 1 },
  ],
  "low-storage-rk4": lowStorage.map(([keep, recall, time]) => ({
    time,
    share: 1,
    keep,
    gain: 1,
    lead: -1,
    recall,
  })),
};

/** Whether each stage is a convex combination of Euler steps, which keeps a limiter's bounds and needs no running sum. */
export const isConvex = (integrator: Integrator): boolean =>
  stagesOf[integrator].every(({ gain }) => gain === undefined);

/** The share of an Euler step that the first stage takes. */
export function firstStride(integrator: Integrator): number {
  const [{ share, gain = 0, lead = 0, recall = 0 }] = stagesOf[integrator];
  return share + lead + recall * gain;
}
