import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  math,
  type Real,
  type Reals,
  recordOf,
  write,
} from "@shoal/kernel";
import type { Stepping } from "../settings.js";
import { isConvex, type Stage, stagesOf } from "./integrators.js";
import { type Plan, type PlanValues, planField, slotCount } from "./registers.js";

const clockParts = [
  "running",
  "finished",
  "failed",
  "needsEpoch",
  "time",
  "lastStep",
  "wantedStep",
  "stage",
  "slot",
  "previousSlot",
  "steps",
  "rejectedSteps",
  "stages",
] as const;

/** The state of the time loop. Its time and its counts start at the driver's epoch, so they stay small. */
export type Clock = Record<(typeof clockParts)[number], number>;

/** What an element reports in place of its longest safe step, when a stage has left it negative or not finite. */
export const invalidState = -1;

/** Stands for infinity, which not every device has. */
export const huge = 1e30;

/** A step shorter than this share of the run has collapsed. */
export const collapsedShare = 1e-10;

/** Kernel time stays below this many steps, so that single precision resolves a step. */
export const stepsPerEpoch = 256;

/** A last step may be this much longer than wanted, rather than leave a remainder of round-off. */
const stretch = 1.0001;

/**
 * Step control as two kernels, so that a device can take many steps without the host. `prepare` plans a stage and
 * `review` judges it. A step is chosen from the bound that the stage before it found, and is checked against the
 * bound of each of its own stages. That saves a pass over the mesh.
 */
export class StepControl {
  private readonly domain: Domain = { name: "step control", items: 1 };
  readonly clock = new Field("clock", this.domain, clockParts);
  /** Set by the host: its epoch, also counted from the start, the end of the run, the end of the forcing that is loaded, and when to hand back. */
  readonly limits = new Field("limits", this.domain, [
    "epoch",
    "elapsed",
    "end",
    "horizon",
    "pause",
    "longestStep",
  ]);
  readonly planned = planField(this.domain);
  readonly plan: Plan;
  private readonly stages: readonly Stage[];

  constructor(private readonly stepping: Stepping) {
    this.stages = stagesOf[stepping.integrator];
    this.plan = { ...this.planned.shared(), isConvex: isConvex(stepping.integrator) };
  }

  prepare(): Kernel {
    const { time, wantedStep, stage, slot } = this.clock.at();
    const { end, horizon } = this.limits.at();
    const ofStage = (part: keyof Stage): Real =>
      this.stages.reduce<Real>(
        (other, entry, n) => math`${stage} == ${n} ? ${entry[part] ?? 0} : ${other}`,
        0,
      );
    const remaining = math`${end} - ${time}`;
    const step = math`${remaining} <= ${stretch} * ${wantedStep} ? ${remaining} : ${wantedStep}`;
    const dt = math`max(0, min(${step}, ${horizon} - ${time}))`;
    const targetOf = (n: Real): Real => wrapped(math`${slot} + 1 + ${n} - 2 * floor(${n} / 2)`);
    const plan: PlanValues = {
      time,
      dt,
      stageTime: math`${time} + ${ofStage("time")} * ${dt}`,
      ...recordOf(["share", "keep", "gain", "lead", "recall"], ofStage),
      isFirstStage: math`${stage} == 0`,
      baseSlot: slot,
      sourceSlot: math`${stage} == 0 ? ${slot} : ${targetOf(math`${stage} - 1`)}`,
      targetSlot: targetOf(stage),
    };
    return kernel("prepare", this.domain, [write(this.planned, () => plan)]);
  }

  review(stepBounds: Field<"step">): Kernel {
    const clock = this.clock.at();
    const { end, horizon, pause } = this.limits.at();
    const { dt, targetSlot } = this.plan;
    const bound = stepBounds.least().step;
    const isFixed = this.stepping.step !== undefined;
    const rejected = isFixed ? math`${bound} == ${invalidState}` : math`${bound} < ${dt}`;
    const accepted = math`!${rejected} && ${clock.stage} == ${this.stages.length - 1}`;
    const wantedStep = isFixed ? clock.wantedStep : this.nextStep(bound, { accepted, rejected });
    const time = math`${accepted} ? ${clock.time} + ${dt} : ${clock.time}`;
    const finished = math`${accepted} && (${dt} >= ${end} - ${clock.time} || ${time} >= ${end})`;
    const failed = isFixed ? rejected : math`${wantedStep} < ${collapsedShare * this.stepping.duration}`;
    const outruns = math`${time} + ${wantedStep} > ${horizon} && ${horizon} < ${end}`;
    const needsEpoch = math`${accepted} && (${outruns} || ${clock.steps} + 1 >= ${stepsPerEpoch})`;
    const next: Reals<keyof Clock> = {
      running: math`!(${finished} || ${failed} || ${needsEpoch} || (${accepted} && ${time} >= ${pause}))`,
      finished,
      failed,
      needsEpoch,
      time,
      lastStep: math`${accepted} ? ${dt} : ${clock.lastStep}`,
      wantedStep,
      stage: math`${accepted} || ${rejected} ? 0 : ${clock.stage} + 1`,
      slot: math`${accepted} ? ${targetSlot} : ${clock.slot}`,
      previousSlot: math`${accepted} ? ${clock.slot} : ${clock.previousSlot}`,
      steps: math`${clock.steps} + ${accepted}`,
      rejectedSteps: math`${clock.rejectedSteps} + ${rejected}`,
      stages: math`${clock.stages} + 1`,
    };
    return kernel("review", this.domain, [write(this.clock, () => next)]);
  }

  /** A rejected step is at least halved, and an accepted one at most doubled. */
  private nextStep(bound: Real, { accepted, rejected }: Reals<"accepted" | "rejected">): Real {
    const { wantedStep } = this.clock.at();
    const safe = math`${this.stepping.cfl} * ${bound}`;
    const grown = math`min(${safe}, 2 * ${wantedStep}, ${this.limits.at().longestStep})`;
    const halved = math`${this.plan.dt} / 2`;
    const shrunk = math`${bound} == ${invalidState} ? ${halved} : min(${halved}, ${safe})`;
    return math`${accepted} ? ${grown} : ${rejected} ? ${shrunk} : ${wantedStep}`;
  }
}

const wrapped = (slot: Real): Real => math`${slot} < ${slotCount} ? ${slot} : ${slot} - ${slotCount}`;
