import type { Program, Runtime } from "@shoal/kernel";
import { budgetOf, volumeOf } from "./diagnostics/budget.js";
import { errorNorms } from "./diagnostics/error-norms.js";
import type { Gauges } from "./diagnostics/gauges.js";
import type { Reader } from "./diagnostics/reader.js";
import { Schedule } from "./diagnostics/schedule.js";
import { SteadyWatch } from "./diagnostics/steady.js";
import { explain } from "./failure.js";
import type {
  Description,
  Diagnostics,
  ErrorNorms,
  ExactSolution,
  FloodMap,
  NodalRates,
  NodalState,
  Progress,
  RunOptions,
  Snapshot,
  Summary,
} from "./results.js";
import type { Discretisation } from "./scheme/discretisation.js";
import type { Simulation } from "./simulation.js";
import { type Columns, mapColumns, type Space } from "./space/space.js";
import type { Specification } from "./specify.js";
import type { Driver } from "./stepping/driver.js";

export interface Parts {
  readonly specification: Specification;
  readonly discretisation: Discretisation;
  readonly space: Space;
  readonly ground: Columns;
  readonly runtime: Runtime;
  readonly program: Program;
  readonly driver: Driver;
  readonly description: Description;
  readonly reader: Reader;
  readonly gauges: Gauges | undefined;
}

/** The work of the first batch, in nodes times stages. Batches then grow or shrink to about the time between yields. */
const firstBatch = 500_000;
const millisecondsBetweenYields = 100;

/** An update that is linear in the step gives its rate with less round-off from a step this many times too long. */
const linearStretch = 1024;

export class LoadedSimulation implements Simulation {
  private loopMilliseconds = 0;
  private isRunning = false;
  private isSteady = false;
  private initialEntropy = 0;
  private readonly watch: SteadyWatch | undefined;

  private constructor(
    private readonly parts: Parts,
    private readonly diagnosticTimes: Schedule | undefined,
  ) {
    const { specification, space, discretisation } = parts;
    const { steady } = specification.stepping;
    this.watch = steady
      ? new SteadyWatch(steady, specification.system, space, discretisation.forcing.series)
      : undefined;
  }

  static async open(parts: Parts, diagnosticsEvery: number | undefined): Promise<LoadedSimulation> {
    const times = diagnosticsEvery ? new Schedule(diagnosticsEvery, parts.specification.stepping) : undefined;
    const simulation = new LoadedSimulation(parts, times);
    simulation.initialEntropy = (await simulation.diagnostics()).entropy;
    return simulation;
  }

  describe(): Description {
    return this.parts.description;
  }

  async run(options: RunOptions = {}): Promise<void> {
    if (this.isRunning) throw new Error("The simulation is already running.");
    const { driver, space, specification } = this.parts;
    this.isRunning = true;
    const started = performance.now();
    let last: { element: number; step: number } | undefined;
    try {
      await this.loop(options);
    } finally {
      this.loopMilliseconds += performance.now() - started;
      this.isRunning = false;
      last = driver.clock.failed && !driver.clock.finished ? await driver.tightestBound() : undefined;
      await driver.tryStep();
    }
    if (!last) return;
    const { step: safeStep } = await driver.tightestBound();
    throw explain(
      { time: driver.time, place: space.placeOfElement(last.element), bound: last.step, safeStep },
      specification,
    );
  }

  private async loop(options: RunOptions): Promise<void> {
    const { driver, gauges, space, program } = this.parts;
    let stages = Math.ceil(firstBatch / space.nodes);
    for (let yielded = performance.now(); ; ) {
      await this.report(options);
      if (driver.isOver || this.isSteady) return;
      if (performance.now() - yielded > millisecondsBetweenYields) {
        await new Promise((resume) => setTimeout(resume));
        yielded = performance.now();
      }
      options.signal?.throwIfAborted();
      await driver.renewEpoch();
      const pause = Math.min(
        gauges?.arm(program, driver) ?? Infinity,
        this.diagnosticTimes?.next ?? Infinity,
      );
      const started = performance.now();
      await driver.advance(pause, stages, gauges ? [gauges.recorder.kernel] : []);
      const share = (performance.now() - started) / millisecondsBetweenYields;
      if (share > 2) stages = Math.ceil(stages / 2);
      else if (share < 0.5 && driver.clock.running) stages *= 2;
    }
  }

  /** Gauges come first, since a trial step overwrites the state before the last. */
  private async report({ onProgress, onGauges, onDiagnostics }: RunOptions): Promise<void> {
    const { driver, gauges, reader, program, runtime } = this.parts;
    const { time, clock } = driver;
    const rows = await gauges?.rows(program, driver, reader);
    for (const row of rows ?? []) onGauges?.(row);
    // Epochs depend on the flow alone, so where a run stops does not depend on its outputs.
    if (this.watch && !clock.failed && (clock.needsEpoch || clock.finished)) {
      this.isSteady ||= this.watch.isSteady(time, await this.read(), (await this.totals()).fastest);
    }
    if (
      this.diagnosticTimes &&
      !clock.failed &&
      (driver.hasReached(this.diagnosticTimes.next, runtime.precision) || clock.finished || this.isSteady)
    ) {
      this.diagnosticTimes.pass();
      this.diagnosticTimes.skipTo(time);
      const { fastest: _, ...totals } = await this.totals();
      onDiagnostics?.({ time, ...totals });
    }
    onProgress?.(this.progress());
  }

  private progress(): Progress {
    const { driver } = this.parts;
    return { time: driver.time, steps: driver.count("steps"), rejectedSteps: driver.count("rejectedSteps") };
  }

  private read(slot = this.parts.driver.clock.slot): Promise<Columns> {
    return this.parts.program.read(this.parts.discretisation.state.field, { slot });
  }

  private trialStep(): Promise<{ dt: number; slot: number }> {
    const { driver, specification, discretisation } = this.parts;
    const isLinear =
      specification.scheme.limiter === "none" &&
      !specification.sources.friction &&
      !discretisation.sources.infiltration &&
      discretisation.forcing.series.length === 0;
    return driver.tryStep(driver.clock.wantedStep * (isLinear ? linearStretch : 1));
  }

  private async totals(): Promise<Omit<Diagnostics, "time"> & { fastest: number }> {
    return this.parts.discretisation.totals.take(this.parts.program, (await this.trialStep()).dt);
  }

  private refuseWhileRunning(what: string): void {
    if (this.isRunning) throw new Error(`${what} can be taken before and after a run, but not during it.`);
  }

  async diagnostics(): Promise<Diagnostics> {
    this.refuseWhileRunning("Diagnostics");
    const { fastest: _, ...totals } = await this.totals();
    return { time: this.parts.driver.time, ...totals };
  }

  async summary(): Promise<Summary> {
    this.refuseWhileRunning("A summary");
    const { driver, discretisation, space, program, runtime, description, ground, specification } =
      this.parts;
    const { boundary, sources, extremes } = discretisation;
    const budget = budgetOf({
      initial: description.volume,
      final: volumeOf(space, specification.system, { conserved: await this.read(), ground }),
      boundary: await driver.volumeIn(boundary?.ledger),
      sources: await driver.volumeIn(sources.ledger),
    });
    const shortfall =
      (await driver.volumeIn(boundary?.shortfall)) + (await driver.volumeIn(sources.shortfall));
    return {
      ...this.progress(),
      elements: space.elements,
      nodes: space.nodes,
      backend: runtime.backend,
      precision: runtime.precision,
      threads: runtime.threads,
      loopSeconds: this.loopMilliseconds / 1e3,
      nsPerNodeStage: (1e6 * this.loopMilliseconds) / (space.nodes * Math.max(1, driver.count("stages"))),
      ...(await extremes.overall(program)),
      volume: {
        ...budget,
        ...(sources.infiltration && { infiltration: await driver.volumeIn(sources.infiltration) }),
        ...((boundary?.shortfall || sources.shortfall) && { shortfall }),
      },
      entropy: { initial: this.initialEntropy, final: (await this.totals()).entropy },
      ...(this.watch && { steady: { reached: this.isSteady, change: this.watch.change } }),
    };
  }

  async state(): Promise<NodalState> {
    const { space, ground, specification } = this.parts;
    const { x, y } = space.coordinates();
    const columns = specification.system.columns({ conserved: await this.read(), ground });
    return {
      x,
      ...(specification.dimension === 2 && { y }),
      weight: space.weights(),
      ...columns,
    } as NodalState;
  }

  async snapshot(): Promise<Snapshot> {
    return this.parts.reader.snapshot(await this.read());
  }

  async rates(): Promise<NodalRates> {
    this.refuseWhileRunning("Rates");
    const { dt, slot } = await this.trialStep();
    const [before, after] = [await this.read(), await this.read(slot)];
    return mapColumns(after, (values, part) =>
      values.map((value, n) => (value - before[part][n]) / dt),
    ) as NodalRates;
  }

  async errorNorms(exact: ExactSolution): Promise<ErrorNorms> {
    const { space, specification, driver } = this.parts;
    return errorNorms(space, specification.system, await this.read(), exact, driver.time);
  }

  async floodMap(): Promise<FloodMap> {
    const { reader, discretisation, program } = this.parts;
    return reader.floodMap(await discretisation.extremes.greatestDepths(program));
  }

  dispose(): Promise<void> {
    return this.parts.program.dispose();
  }
}
