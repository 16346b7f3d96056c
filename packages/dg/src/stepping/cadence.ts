import { math, type Real, type Reals } from "@shoal/kernel";

/** Where a level stands: at a stage of one of its `substeps`. It takes that stage in the round in which it `isDue`. */
export type Position = Reals<
  "stage" | "substep" | "substeps" | "isDue" | "baseSlot" | "sourceSlot" | "targetSlot"
>;

/** How a step of the clock is divided among rounds of the time loop, and where its states are kept. */
export interface Cadence {
  readonly levels: number;
  readonly slots: number;
  /** The steps that the finest level takes in one of the clock. */
  readonly substeps: Real;
  /** `slot` holds the state that the step starts from. It is kept for a retry. */
  position(level: number, round: Real, slot: Real): Position;
}

const remainder = (n: Real, divisor: Real): Real => math`${n} - ${divisor} * floor(${n} / ${divisor})`;

/** One step for all. A stage cannot write where its neighbours still read, so stages take turns with two slots. */
export const globalCadence: Cadence = {
  levels: 1,
  slots: 3,
  substeps: 1,
  position(_, stage, slot) {
    const wrapped = (n: Real): Real => math`${n} < 3 ? ${n} : ${n} - 3`;
    const targetOf = (n: Real): Real => wrapped(math`${slot} + 1 + ${remainder(n, 2)}`);
    return {
      stage,
      substep: 0,
      substeps: 1,
      isDue: 1,
      baseSlot: slot,
      sourceSlot: math`${stage} == 0 ? ${slot} : ${targetOf(math`${stage} - 1`)}`,
      targetSlot: targetOf(stage),
    };
  },
};

export const localLevels = 6;

/** The clock's states take turns in slots 0 and 1. */
const [predictedSlot, spareSlot] = [2, 3];

/**
 * Local steps with Heun's method. A stage of level k lasts 2ᵏ rounds, is taken in the last of them, and shows its
 * neighbours the state that it starts from in all of them. Every level's last result lands in the same slot.
 */
export function localCadence(finestSubsteps: Real): Cadence {
  return {
    levels: localLevels,
    slots: 4,
    substeps: finestSubsteps,
    position(level, round, slot) {
      const span = math`min(${2 ** level}, ${finestSubsteps})`;
      const [stages, substeps] = [math`floor(${round} / ${span})`, math`${finestSubsteps} / ${span}`];
      const [stage, substep] = [remainder(stages, 2), math`floor(${stages} / 2)`];
      const resultOf = (n: Real): Real =>
        math`${remainder(math`${substeps} - 1 - ${n}`, 2)} ? ${spareSlot} : 1 - ${slot}`;
      const baseSlot = math`${substep} == 0 ? ${slot} : ${resultOf(math`${substep} - 1`)}`;
      return {
        stage,
        substep,
        substeps,
        isDue: math`${remainder(math`${round} + 1`, span)} == 0`,
        baseSlot,
        sourceSlot: math`${stage} ? ${predictedSlot} : ${baseSlot}`,
        targetSlot: math`${stage} ? ${resultOf(substep)} : ${predictedSlot}`,
      };
    },
  };
}
