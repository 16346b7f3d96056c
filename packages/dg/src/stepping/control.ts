import { type Domain, Field, type Kernel, kernel, math, type Real, type Reals, write } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import type { Stepping } from "../settings.js";
import { type Cadence, globalCadence, localCadence } from "./cadence.js";
import { isConvex, type Stage, stagesOf } from "./integrators.js";
import { type Plan, type PlanValues, planField } from "./registers.js";

const clockParts = [
  "running",
  "midStep",
  "finished",
  "failed",
  "needsEpoch",
  "time",
  "lastStep",
  "wantedStep",
  "safeStep",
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

/** A retry is at most this share of the rejected step, however near to 1 `cfl` is. */
const longestRetry = 0.8;

/** It is at least this share, since a step that is far too long makes speeds, and so bounds, that the flow never has. */
const shortestRetry = 1 / 8;

/**
 * Step control as two kernels, so that a device can take many steps without the host. `prepare` plans a stage and
 * `review` judges it. A step is chosen from the least bound that the stages of the step before it found, and is
 * checked against the bound of each of its own stages. That saves a pass over the mesh.
 */
export class StepControl {
  private readonly domain: Domain = { name: "step control", items: 1 };
  readonly clock = new Field("clock", this.domain, clockParts);
  /**
   * Set by the host: its epoch, the time since the start when the clock shows `elapsedAt`, the end of the run, the end
   * of the forcing that is loaded, when to hand back, and how many of the finest local steps make one of the clock.
   */
  readonly limits = new Field("limits", this.domain, [
    "epoch",
    "elapsed",
    "elapsedAt",
    "end",
    "horizon",
    "pause",
    "longestStep",
    "substeps",
  ]);
  readonly cadence: Cadence;
  readonly planned: Field<keyof PlanValues>;
  /** Of the finest level. */
  readonly plan: Plan;
  private readonly stages: readonly Stage[];

  constructor(private readonly stepping: Stepping) {
    this.stages = stagesOf[stepping.integrator];
    this.cadence = stepping.localSteps ? localCadence(this.limits.shared().substeps) : globalCadence;
    this.planned = planField(this.domain, this.cadence.levels);
    this.plan = this.planOf(0);
  }

  planOf(level: Real): Plan {
    const planned = this.planned.shared(0, level);
    return {
      ...planned,
      isDue: level === 0 ? 1 : planned.isDue,
      level,
      slots: this.cadence.slots,
      isConvex: isConvex(this.stepping.integrator),
    };
  }

  /** From the start of the run to that of a level's step. */
  elapsed({ time }: Plan): Real {
    const { elapsed, elapsedAt } = this.limits.shared();
    return math`${elapsed} + (${time} - ${elapsedAt})`;
  }

  prepare(): Kernel {
    const clock = this.clock.at();
    const { end, horizon } = this.limits.at();
    const wanted = math`${clock.wantedStep} * ${this.cadence.substeps}`;
    const remaining = math`${end} - ${clock.time}`;
    const step = math`${remaining} <= ${stretch} * ${wanted} ? ${remaining} : ${wanted}`;
    const length = math`max(0, min(${step}, ${horizon} - ${clock.time}))`;
    const planAt = (level: number): PlanValues => {
      const { stage, substep, substeps, ...rest } = this.cadence.position(level, clock.stage, clock.slot);
      const ofStage = (part: keyof Stage): Real =>
        this.stages.reduce<Real>(
          (other, entry, n) => math`${stage} == ${n} ? ${entry[part] ?? 0} : ${other}`,
          0,
        );
      const dt = math`${length} / ${substeps}`;
      const time = math`${clock.time} + ${substep} * ${dt}`;
      return {
        time,
        dt,
        stageTime: math`${time} + ${ofStage("time")} * ${dt}`,
        ...recordOf(["share", "keep", "gain", "lead", "recall"], ofStage),
        isFirstStage: math`${stage} == 0`,
        opensStep: math`${stage} == 0 && ${substep} == 0`,
        ...rest,
      };
    };
    const levels = Array.from({ length: this.cadence.levels }, (_, level) => level);
    return kernel(
      "prepare",
      this.domain,
      levels.map((slot) => write(this.planned, () => planAt(slot), { slot })),
    );
  }

  /** `safe` is the least of the elements' bounds. `allowed` is the longest finest step that all their stages could have stood. */
  review(bounds: Reals<"safe" | "allowed">): Kernel {
    const clock = this.clock.at();
    const { end, horizon, pause } = this.limits.at();
    const { substeps } = this.cadence;
    const { dt, targetSlot, isFirstStage } = this.plan;
    const isFixed = this.stepping.step !== undefined;
    const rejected = isFixed ? math`${bounds.allowed} == ${invalidState}` : math`${bounds.allowed} < ${dt}`;
    const accepted = math`!${rejected} && ${clock.stage} == ${this.stages.length} * ${substeps} - 1`;
    // In thin water on a steep bed, the first stage's bound may stay well below the last's for step after step.
    const safeStep = math`${isFirstStage} ? ${bounds.safe} : min(${clock.safeStep}, ${bounds.safe})`;
    const wantedStep = isFixed
      ? clock.wantedStep
      : this.nextStep({ ...bounds, safe: safeStep }, { accepted, rejected });
    const length = math`${dt} * ${substeps}`;
    const time = math`${accepted} ? ${clock.time} + ${length} : ${clock.time}`;
    const finished = math`${accepted} && (${length} >= ${end} - ${clock.time} || ${time} >= ${end})`;
    const failed = isFixed ? rejected : math`${wantedStep} < ${collapsedShare * this.stepping.duration}`;
    const outruns = math`${time} + ${wantedStep} * ${substeps} > ${horizon} && ${horizon} < ${end}`;
    const needsEpoch = math`${accepted} && (${outruns} || ${clock.steps} + ${substeps} >= ${stepsPerEpoch})`;
    const midStep = math`!(${accepted} || ${rejected})`;
    const next: Reals<keyof Clock> = {
      running: math`!(${finished} || ${failed} || ${needsEpoch} || (${accepted} && ${time} >= ${pause}))`,
      midStep,
      finished,
      failed,
      needsEpoch,
      time,
      lastStep: math`${accepted} ? ${length} : ${clock.lastStep}`,
      wantedStep,
      safeStep,
      stage: math`${midStep} ? ${clock.stage} + 1 : 0`,
      slot: math`${accepted} ? ${targetSlot} : ${clock.slot}`,
      previousSlot: math`${accepted} ? ${clock.slot} : ${clock.previousSlot}`,
      steps: math`${clock.steps} + ${accepted} * ${substeps}`,
      rejectedSteps: math`${clock.rejectedSteps} + ${rejected}`,
      stages: math`${clock.stages} + 1`,
    };
    return kernel("review", this.domain, [write(this.clock, () => next)]);
  }

  /**
   * A rejected step is redone within the bound that it met, and not much shorter: that would find a looser bound, and
   * the step after it would be rejected again. It is halved where that bound is unknown, or is that of only the first
   * of its local steps. An accepted step is at most doubled. But a retry keeps its levels, so the finest local step may
   * have shrunk for the coarsest's sake, and may grow to that one's length.
   */
  private nextStep(
    { safe, allowed }: Reals<"safe" | "allowed">,
    { accepted, rejected }: Reals<"accepted" | "rejected">,
  ): Real {
    const [{ wantedStep }, { longestStep }] = [this.clock.at(), this.limits.at()];
    const [{ cfl }, { dt }] = [this.stepping, this.plan];
    const { substeps } = this.cadence;
    const grown = math`min(${cfl} * ${safe}, max(2, ${substeps}) * ${wantedStep}, ${longestStep})`;
    const longest = math`(${substeps} > 1 ? 0.5 : ${longestRetry}) * ${dt}`;
    const bounded = math`min(max(${cfl} * ${allowed}, ${shortestRetry} * ${dt}), ${longest})`;
    const shrunk = math`${allowed} == ${invalidState} ? ${dt} / 2 : ${bounded}`;
    return math`${accepted} ? ${grown} : ${rejected} ? ${shrunk} : ${wantedStep}`;
  }
}
