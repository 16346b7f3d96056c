import { LazyFrame } from "./diagnostics/frame.js";
import { Schedule } from "./diagnostics/schedule.js";
import { SteadyWatch } from "./diagnostics/steady.js";
import type { Observer } from "./observing.js";
import type { Parts } from "./parts.js";
import type { Progress, RunOptions } from "./results.js";
import { checkPositive } from "./settings.js";
import { measure } from "./trial.js";

/** The work of the first batch, in nodes times stages. Batches then grow or shrink to about the time between yields. */
const firstBatch = 500_000;
const millisecondsBetweenYields = 100;

interface Appointment {
  readonly observer: Observer;
  readonly schedule: Schedule;
}

/** Runs batches of stages, and reports between them. Where they end changes no result. */
export class TimeLoop {
  /** Of the batches alone. */
  milliseconds = 0;
  isSteady = false;
  /** Whether everything up to the current time has been reported. */
  hasReported = false;
  readonly watch: SteadyWatch | undefined;

  constructor(private readonly parts: Parts) {
    const { specification, space, discretisation } = parts;
    const { steady } = specification.stepping;
    this.watch = steady
      ? new SteadyWatch(steady, specification.system, space, discretisation.forcing.series)
      : undefined;
  }

  get progress(): Progress {
    const { driver } = this.parts;
    return { time: driver.time, steps: driver.count("steps"), rejectedSteps: driver.count("rejectedSteps") };
  }

  async run(options: RunOptions): Promise<void> {
    const { driver, gauges, space, program, problem } = this.parts;
    const appointments = (options.observers ?? []).map((observer, n) => {
      checkPositive(["observers", n, "every"], observer.every);
      return { observer, schedule: this.schedule(observer.every) };
    });
    const diagnostics = problem.diagnostics && this.schedule(problem.diagnostics.every);
    let stages = Math.ceil(firstBatch / space.nodes);
    for (let yielded = performance.now(), isNew = !this.hasReported; ; isNew = true) {
      if (isNew) await this.report(options, appointments, diagnostics);
      await options.onProgress?.(this.progress);
      if (driver.isOver || this.isSteady) return;
      if (performance.now() - yielded > millisecondsBetweenYields) {
        await new Promise((resume) => setTimeout(resume));
        yielded = performance.now();
      }
      options.signal?.throwIfAborted();

      const started = performance.now();
      await driver.renewEpoch();
      const pauses = [
        gauges?.arm(program, driver),
        diagnostics?.next,
        ...appointments.map(({ schedule }) => schedule.next),
      ];
      await driver.advance(
        Math.min(...pauses.map((pause) => pause ?? Infinity)),
        stages,
        gauges ? [gauges.recorder.kernel] : [],
      );
      const elapsed = performance.now() - started;
      this.milliseconds += elapsed;
      if (elapsed > 2 * millisecondsBetweenYields) stages = Math.ceil(stages / 2);
      else if (elapsed < millisecondsBetweenYields / 2 && driver.clock.running) stages *= 2;
    }
  }

  private schedule(every: number): Schedule {
    const schedule = new Schedule(every, this.parts.specification.stepping);
    if (this.hasReported) schedule.skipReached(this.parts.driver);
    return schedule;
  }

  /** Gauges and observers come first, since a trial step overwrites the state before the last. */
  private async report(
    { onGauges, onDiagnostics }: RunOptions,
    appointments: readonly Appointment[],
    diagnostics: Schedule | undefined,
  ): Promise<void> {
    const { parts } = this;
    const { driver, gauges, reader, program, discretisation } = parts;
    const { time, clock } = driver;
    for (const row of (await gauges?.rows(program, driver, reader)) ?? []) onGauges?.(row);
    for (const { observer, schedule } of appointments) {
      while (driver.hasReached(schedule.next)) await observer.observe(new LazyFrame(parts, schedule.pass()));
    }
    this.hasReported = true;
    if (clock.failed) return;
    // Epochs depend on the flow alone, so where a run stops does not depend on its outputs.
    if (this.watch && (clock.needsEpoch || clock.finished)) {
      const conserved = await program.read(discretisation.state.field, { slot: clock.slot });
      this.isSteady ||= this.watch.isSteady(time, conserved, (await measure(parts)).fastest);
    }
    if (diagnostics && (driver.hasReached(diagnostics.next) || clock.finished || this.isSteady)) {
      diagnostics.skipReached(driver);
      onDiagnostics?.((await measure(parts)).diagnostics);
    }
  }
}
