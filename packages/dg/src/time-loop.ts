import { WholeFrame } from "./diagnostics/frame.js";
import { Schedule } from "./diagnostics/schedule.js";
import type { Observer } from "./observing.js";
import type { Ranks } from "./parallel/ranks.js";
import type { Progress, RunOptions } from "./results.js";
import { checkPositive } from "./settings.js";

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

  constructor(private readonly ranks: Ranks) {}

  get progress(): Progress {
    const { driver } = this.ranks.assembly;
    return { time: driver.time, steps: driver.count("steps"), rejectedSteps: driver.count("rejectedSteps") };
  }

  async run(options: RunOptions): Promise<void> {
    const { driver, space, problem } = this.ranks.assembly;
    const appointments = (options.observers ?? []).map((observer, n) => {
      checkPositive(["observers", n, "every"], observer.every);
      return { observer, schedule: this.schedule(observer.every) };
    });
    const diagnostics = problem.diagnostics && this.schedule(problem.diagnostics.every);
    let stages = Math.ceil(firstBatch / space.nodes);
    for (let yielded = performance.now(), isNew = !this.hasReported; ; isNew = true) {
      if (isNew) await this.report(options, appointments, diagnostics);
      await options.onProgress?.(this.progress, !driver.clock.running);
      if (driver.isOver || this.isSteady) return;
      if (performance.now() - yielded > millisecondsBetweenYields) {
        await new Promise((resume) => setTimeout(resume));
        yielded = performance.now();
      }
      options.signal?.throwIfAborted();

      const started = performance.now();
      const pause = Math.min(
        diagnostics?.next ?? Infinity,
        ...appointments.map(({ schedule }) => schedule.next),
      );
      await this.ranks.remote.all("advance", pause, stages);
      const elapsed = performance.now() - started;
      this.milliseconds += elapsed;
      if (elapsed > 2 * millisecondsBetweenYields) stages = Math.ceil(stages / 2);
      else if (elapsed < millisecondsBetweenYields / 2 && driver.clock.running) stages *= 2;
    }
  }

  private schedule(every: number): Schedule {
    const schedule = new Schedule(every, this.ranks.assembly.specification.stepping);
    if (this.hasReported) schedule.skipReached(this.ranks.assembly.driver);
    return schedule;
  }

  /** Gauges and observers come first, since a trial step overwrites the state before the last. */
  private async report(
    { onGauges, onDiagnostics }: RunOptions,
    appointments: readonly Appointment[],
    diagnostics: Schedule | undefined,
  ): Promise<void> {
    const { ranks } = this;
    const { driver } = ranks.assembly;
    const { clock } = driver;
    for (const row of await ranks.gaugeRows()) onGauges?.(row);
    for (const { observer, schedule } of appointments) {
      while (driver.hasReached(schedule.next)) await observer.observe(new WholeFrame(ranks, schedule.pass()));
    }
    this.hasReported = true;
    if (clock.failed) return;
    // Epochs depend on the flow alone, so where a run stops does not depend on its outputs.
    if (ranks.own.watch && (clock.needsEpoch || clock.finished)) {
      const isSteady = await ranks.remote.all("isSteady");
      this.isSteady ||= isSteady;
    }
    if (diagnostics && (driver.hasReached(diagnostics.next) || clock.finished || this.isSteady)) {
      diagnostics.skipReached(driver);
      onDiagnostics?.(await ranks.remote.all("diagnostics"));
    }
  }
}
