import type { Field, Kernel, Precision, Program, Reals } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import type { Part } from "../parallel/part.js";
import type { Stepping } from "../settings.js";
import { type Clock, huge, type StepControl, stepsPerEpoch } from "./control.js";
import type { Forcing } from "./forcing.js";
import { firstStride } from "./integrators.js";
import type { Ledger } from "./ledger.js";
import type { Levels } from "./levels.js";

/** A scheme in space, as the time loop sees it. */
export interface Evolution {
  readonly control: StepControl;
  readonly forcing: Forcing;
  /** One stage, without the step control around it. */
  readonly stage: readonly Kernel[];
  /** What the review judges it by. */
  readonly tightest: Reals<"safe" | "allowed">;
  /** Each element's longest safe step, or `invalidState`. */
  readonly stepBounds: Field<"step">;
  readonly ledgers: readonly Ledger[];
  readonly local?: { readonly levels: Levels };
}

/** The kernels of one round of the time loop. The last of them is the review. */
export function roundOf({ control, forcing, stage, tightest }: Evolution): Kernel[] {
  const series = forcing.series.length > 0 ? [forcing.kernel((level) => control.planOf(level))] : [];
  return [control.prepare(), ...series, ...stage, control.review(tightest)];
}

const counters = ["steps", "rejectedSteps", "stages"] as const;
const savedParts = [...counters, "time", "lastStep", "wantedStep", "needsEpoch", "finished"] as const;

/**
 * The host's side of the time loop. It keeps the epoch, the counts and the booked volumes in f64, and moves the
 * epoch when the forcing runs out. That depends on the flow alone, so pauses change no bit of the result.
 */
export class Driver {
  /** The time that kernels count from. */
  epoch: number;
  private readonly counts = { steps: 0, rejectedSteps: 0, stages: 0 };
  /** The step that the forcing was loaded for. */
  private windowStep = 0;
  /** The finest local steps in a step of the clock. */
  private substeps = 1;

  private constructor(
    private readonly program: Program,
    private readonly round: readonly Kernel[],
    private readonly evolution: Evolution,
    private readonly part: Part,
    private readonly stepping: Stepping,
    private readonly precision: Precision,
    public clock: Clock,
  ) {
    this.epoch = stepping.start;
  }

  /** Chooses the first step. `longestStep` is for the forcing, which no wave may be there to answer yet. */
  static async start(
    program: Program,
    round: readonly Kernel[],
    evolution: Evolution,
    part: Part,
    { stepping, precision }: { stepping: Stepping; precision: Precision },
    longestStep: number,
  ): Promise<Driver> {
    const { control } = evolution;
    const driver = new Driver(
      program,
      round,
      evolution,
      part,
      stepping,
      precision,
      await readClock(program, control),
    );
    program.write(control.limits, { longestStep: [longestStep], substeps: [1] });
    await driver.beginEpoch(longestStep);
    await driver.tryStep();
    const { step: bound } = await driver.tightestBound();
    await driver.beginEpoch(stepping.step ?? Math.min(stepping.cfl * Math.max(bound, 0), longestStep));
    if (bound > 0) await driver.assignLevels(true);
    if (driver.substeps > 1) driver.loadForcing(driver.windowStep);
    return driver;
  }

  get time(): number {
    return this.clock.finished ? this.stepping.end : this.epoch + this.clock.time;
  }

  get isOver(): boolean {
    return Boolean(this.clock.finished || this.clock.failed);
  }

  count(counter: (typeof counters)[number]): number {
    return this.counts[counter] + this.clock[counter];
  }

  /** Whether the review would pause for this time. */
  hasReached(time: number): boolean {
    if (this.clock.finished) return time <= this.stepping.end;
    return (this.precision === "f32" ? Math.fround(time - this.epoch) : time - this.epoch) <= this.clock.time;
  }

  /** Where the run stands, for `resume`. The names are a part of the saved format. */
  position(): Record<string, number> {
    const { epoch, windowStep, counts, clock, stepping } = this;
    const before = Object.fromEntries(counters.map((counter) => [`${counter}Before`, counts[counter]]));
    return {
      epoch,
      windowStep,
      substeps: this.substeps,
      end: stepping.end,
      ...before,
      ...recordOf(savedParts, (part) => clock[part]),
    };
  }

  /** With the state in slot 0. */
  async resume(position: Readonly<Record<string, number>>): Promise<void> {
    const { epoch, windowStep, end, finished, time } = position;
    for (const counter of counters) this.counts[counter] = position[`${counter}Before`];
    this.epoch = epoch;
    this.setSubsteps(position.substeps);
    this.setClock({ ...recordOf(savedParts, (part) => position[part]), stage: 0, slot: 0, previousSlot: 0 });
    if (end === this.stepping.end) return this.loadForcing(windowStep);
    // The window may stop at the old end, so a new epoch begins here.
    const isOver = (finished ? end : epoch + time) >= this.stepping.end;
    if (finished) this.epoch = end;
    this.setClock({ finished: Number(isOver), time: finished ? 0 : time });
    await this.beginEpoch(position.wantedStep);
  }

  async renewEpoch(): Promise<void> {
    if (this.clock.needsEpoch) await this.beginEpoch(this.clock.wantedStep);
  }

  /**
   * Runs up to `maxStages` stages, each followed by the observers, and stops after the first step that reaches `pause`.
   * A step that is divided into local ones is never left half done.
   */
  async advance(pause: number, maxStages: number, observers: readonly Kernel[]): Promise<void> {
    const { program } = this;
    const { control, local } = this.evolution;
    const runWhile = async (component: "running" | "midStep", maxRounds: number): Promise<void> => {
      program.write(control.clock, { [component]: [1] });
      await program.run([...this.round, ...observers], { field: control.clock, component, maxRounds });
      this.clock = await readClock(program, control);
    };
    program.write(control.limits, { pause: [Math.min(pause, this.stepping.end) - this.epoch] });
    const lastStage = this.clock.stages + maxStages;
    do {
      const { steps } = this.clock;
      const isDivided = this.substeps > 1;
      if (!this.clock.stage) await local?.levels.forgetReports(program);
      await (isDivided ? runWhile("midStep", Infinity) : runWhile("running", maxStages));
      if (this.clock.steps > steps) await this.assignLevels(this.clock.needsEpoch !== 0);
      else if (isDivided) await local?.levels.noteRejection(program);
    } while (this.clock.running && this.clock.stages < lastStage);
  }

  /** From the bounds of the step just accepted, before any trial overwrites them. Their number changes only with the epoch. */
  private async assignLevels(isNewEpoch: boolean): Promise<void> {
    const [program, levels] = [this.program, this.evolution.local?.levels];
    if (!levels) return;
    if (isNewEpoch)
      this.setSubsteps(await levels.chooseSubsteps(program, this.clock.wantedStep, this.part.crew));
    if (this.substeps > 1) await levels.update(program, this.substeps);
  }

  private setSubsteps(substeps: number): void {
    this.substeps = substeps;
    this.program.write(this.evolution.control.limits, { substeps: [substeps] });
  }

  /**
   * Takes an Euler step from the accepted state without accepting it, and gives its length and where its result
   * lies. One of no length brings the extremes and step bounds up to date.
   */
  async tryStep(length = 0): Promise<{ dt: number; slot: number }> {
    const { program } = this;
    const { planned, limits } = this.evolution.control;
    const { wantedStep, needsEpoch, time } = this.clock;
    const kept = await program.read(limits);
    program.write(limits, { end: [huge], horizon: [huge], substeps: [1] });
    // The maps note the time, which must round as it will in the coming epoch.
    if (needsEpoch)
      program.write(limits, { elapsed: [this.epoch + time - this.stepping.start], elapsedAt: [time] });
    this.setClock({ stage: 0, wantedStep: length });
    await program.run(this.round.slice(0, -1));
    this.setClock({ wantedStep });
    program.write(limits, kept);
    const { dt, targetSlot } = await program.read(planned);
    return { dt: dt[0] * firstStride(this.stepping.integrator), slot: targetSlot[0] };
  }

  /** The longest safe step of each element, in its latest stage. */
  async bounds(): Promise<Float64Array> {
    return (await this.program.read(this.evolution.stepBounds)).step;
  }

  /** The element of the whole mesh that allowed the shortest step in the latest stage. */
  async tightestBound(): Promise<{ element: number; step: number }> {
    const { crew, elements } = this.part;
    const bounds = await this.bounds();
    const own = bounds.reduce((best, bound, n) => (bound < bounds[best] ? n : best), 0);
    const found = crew.all({ element: elements.inWhole(own), step: bounds[own] });
    return found.sort((a, b) => a.step - b.step || a.element - b.element)[0];
  }

  private async beginEpoch(wantedStep: number): Promise<void> {
    const { program, clock } = this;
    const { ledgers } = this.evolution;
    const booked = await Promise.all(ledgers.map(({ field }) => program.read(field, { slot: clock.slot })));
    for (const [n, ledger] of ledgers.entries())
      ledger.close(program, clock.slot, booked[n].volume, this.part.crew);
    for (const counter of counters) this.counts[counter] += clock[counter];
    this.epoch += clock.time;
    this.loadForcing(wantedStep);
    this.setClock({ needsEpoch: 0, time: 0, wantedStep, steps: 0, rejectedSteps: 0, stages: 0 });
  }

  private loadForcing(step: number): void {
    const { program, epoch } = this;
    const { control, forcing } = this.evolution;
    const { start, end } = this.stepping;
    this.windowStep = step;
    const until = Math.min(epoch + stepsPerEpoch * step, end);
    // A step of the clock that passed the window's end would be cut short, and with it all of its local steps.
    const horizon = forcing.load(program, epoch, until, step * this.substeps);
    program.write(control.limits, {
      epoch: [epoch],
      elapsed: [epoch - start],
      end: [end - epoch],
      horizon: [horizon - epoch],
    });
  }

  private setClock(parts: Partial<Clock>): void {
    this.clock = { ...this.clock, ...parts };
    const columns = Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, [value]]));
    this.program.write(this.evolution.control.clock, columns);
  }
}

async function readClock(program: Program, { clock }: StepControl): Promise<Clock> {
  const values = await program.read(clock);
  return recordOf(clock.components, (name) => values[name][0]);
}
