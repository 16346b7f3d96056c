import { errorNorms } from "./diagnostics/error-norms.js";
import { LazyFrame } from "./diagnostics/frame.js";
import { explain } from "./failure.js";
import type { Frame, Maps, SavedRun, Sites } from "./observing.js";
import type { Parts } from "./parts.js";
import type {
  Description,
  Diagnostics,
  ErrorNorms,
  ExactSolution,
  FloodMap,
  NodalRates,
  NodalState,
  RunOptions,
  Snapshot,
  Summary,
} from "./results.js";
import { restore, save } from "./saving/checkpoint.js";
import type { Simulation } from "./simulation.js";
import { type Columns, mapColumns } from "./space/space.js";
import { TimeLoop } from "./time-loop.js";
import { measure, trialStep } from "./trial.js";

export class LoadedSimulation implements Simulation {
  private isRunning = false;
  private readonly loop: TimeLoop;

  constructor(
    private readonly parts: Parts,
    private readonly initialEntropy: number,
  ) {
    this.loop = new TimeLoop(parts);
  }

  describe(): Description {
    return this.parts.description;
  }

  async run(options: RunOptions = {}): Promise<void> {
    if (this.isRunning) throw new Error("The simulation is already running.");
    const { driver, space, specification } = this.parts;
    this.isRunning = true;
    let last: { element: number; step: number } | undefined;
    try {
      await this.loop.run(options);
    } finally {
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

  save(): Promise<SavedRun> {
    return save(this.parts, this.loop);
  }

  async restore(saved: SavedRun): Promise<void> {
    if (this.loop.hasReported) throw new Error("Only a simulation that has not run can be restored.");
    await restore(this.parts, this.loop, saved);
  }

  private read(slot = this.parts.driver.clock.slot): Promise<Columns> {
    return this.parts.program.read(this.parts.discretisation.state.field, { slot });
  }

  private refuseWhileRunning(what: string): void {
    if (this.isRunning) throw new Error(`${what} can be taken before and after a run, but not during it.`);
  }

  async diagnostics(): Promise<Diagnostics> {
    this.refuseWhileRunning("Diagnostics");
    return (await measure(this.parts)).diagnostics;
  }

  async summary(): Promise<Summary> {
    this.refuseWhileRunning("A summary");
    const { driver, discretisation, space, program, runtime } = this.parts;
    const { progress, milliseconds, watch, isSteady } = this.loop;
    return {
      ...progress,
      elements: space.elements,
      nodes: space.nodes,
      backend: runtime.backend,
      precision: runtime.precision,
      threads: runtime.threads,
      loopSeconds: milliseconds / 1e3,
      nsPerNodeStage: (1e6 * milliseconds) / (space.nodes * Math.max(1, driver.count("stages"))),
      ...(await discretisation.extremes.overall(program)),
      volume: await this.frame().budget(),
      entropy: { initial: this.initialEntropy, final: (await this.diagnostics()).entropy },
      ...(watch && { steady: { reached: isSteady, change: watch.change } }),
    };
  }

  frame(): Frame {
    return new LazyFrame(this.parts);
  }

  state(): Promise<NodalState> {
    return this.frame().state();
  }

  async snapshot(): Promise<Snapshot> {
    return this.parts.reader.snapshot(await this.read());
  }

  sitesAt(x: ArrayLike<number>, y?: ArrayLike<number>): Sites {
    return this.parts.reader.sitesAt(x, y);
  }

  sitesInElements(r: ArrayLike<number>, s?: ArrayLike<number>): Sites {
    return this.parts.reader.sitesInElements(r, s);
  }

  async rates(): Promise<NodalRates> {
    this.refuseWhileRunning("Rates");
    const { dt, slot } = await trialStep(this.parts);
    const [before, after] = await Promise.all([this.read(), this.read(slot)]);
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

  async maps(): Promise<(sites: Sites) => Maps> {
    const { reader, discretisation, program, driver, specification } = this.parts;
    const { extremes } = discretisation;
    if (!extremes.peaks) throw new Error("Maps are tracked only for a problem that has `maps`.");
    const { wetDepth } = extremes.peaks;
    const depths = await extremes.greatestDepths(program);
    const peaks = await extremes.peaks.read(program, depths, driver.time - specification.stepping.start);
    return (sites) => reader.maps(depths, peaks, wetDepth, sites);
  }

  dispose(): Promise<void> {
    return this.parts.program.dispose();
  }
}
