import { type Program, type Runtime, recordOf } from "@shoal/kernel";
import type { PointLocator } from "@shoal/mesh";
import { budgetOf } from "./diagnostics/budget.js";
import { errorNorms } from "./diagnostics/error-norms.js";
import { floodMapOf } from "./diagnostics/flood-map.js";
import type { Gauges } from "./diagnostics/gauges.js";
import { type Solution, velocitiesOf } from "./diagnostics/solution.js";
import { explain } from "./failure.js";
import type { Field } from "./problem.js";
import type {
  Description,
  ErrorNorms,
  ExactSolution,
  FloodMap,
  NodalRates,
  NodalState,
  Progress,
  RunOptions,
  Summary,
} from "./results.js";
import type { SbpScheme, Specification } from "./sbp/scheme.js";
import type { Space } from "./space.js";
import type { Driver } from "./stepping/driver.js";

/** A problem that is loaded on a runtime. Make one with `createSimulation`. */
export interface Simulation {
  describe(): Description;
  /** Runs to the end time, or from where an aborted run stopped. A failure is a `SimulationError`. */
  run(options?: RunOptions): Promise<void>;
  summary(): Promise<Summary>;
  state(): Promise<NodalState>;
  /** The scheme's right-hand side for the current state. A limiter acts on it as it would in the next step. */
  rates(): Promise<NodalRates>;
  /** Against an exact solution, at the current time. */
  errorNorms(exact: ExactSolution): Promise<ErrorNorms>;
  floodMap(): Promise<FloodMap>;
  /** Ends the runtime's threads. */
  dispose(): Promise<void>;
}

export interface Parts {
  readonly specification: Specification;
  readonly scheme: SbpScheme;
  readonly space: Space;
  readonly runtime: Runtime;
  readonly program: Program;
  readonly driver: Driver;
  readonly description: Description;
  readonly bed: { readonly field: Field; readonly nodal: Float64Array };
  readonly locate: PointLocator;
  readonly gauges: Gauges | undefined;
}

/** The work between looks at the clock on the wall, in nodes times stages. */
const batchSize = 500_000;
const millisecondsBetweenYields = 100;

export class LoadedSimulation implements Simulation {
  private loopMilliseconds = 0;
  private isRunning = false;

  constructor(private readonly parts: Parts) {}

  describe(): Description {
    return this.parts.description;
  }

  async run(options: RunOptions = {}): Promise<void> {
    if (this.isRunning) throw new Error("The simulation is already running.");
    const { driver, space, specification } = this.parts;
    this.isRunning = true;
    const started = performance.now();
    let last: { element: number; step: number };
    try {
      await this.loop(options);
    } finally {
      this.loopMilliseconds += performance.now() - started;
      this.isRunning = false;
      last = await driver.tightestBound();
      await driver.tryStep();
    }
    if (driver.clock.finished) return;
    const { step: safeStep } = await driver.tightestBound();
    const failure = { time: driver.time, place: space.centre(last.element), bound: last.step, safeStep };
    throw explain(failure, specification.scheme, specification.stepping);
  }

  private async loop({ onProgress, onGauges, signal }: RunOptions): Promise<void> {
    const { driver, gauges, space } = this.parts;
    const stagesPerBatch = Math.ceil(batchSize / space.nodes);
    for (let yielded = performance.now(); ; ) {
      const rows = await gauges?.rowsUpTo(driver.time, driver.clock, (element, slot) =>
        this.read(slot, element, 1),
      );
      for (const row of rows ?? []) onGauges?.(row);
      onProgress?.(this.progress());
      if (driver.isOver) return;
      if (performance.now() - yielded > millisecondsBetweenYields) {
        await new Promise((resume) => setTimeout(resume));
        yielded = performance.now();
      }
      signal?.throwIfAborted();
      await driver.advance(gauges?.nextTime ?? Infinity, stagesPerBatch);
    }
  }

  private progress(): Progress {
    const { driver } = this.parts;
    return { time: driver.time, steps: driver.count("steps"), rejectedSteps: driver.count("rejectedSteps") };
  }

  private read(slot = this.parts.driver.clock.slot, firstItem?: number, items?: number): Promise<Solution> {
    return this.parts.program.read(this.parts.scheme.state.field, { slot, firstItem, items });
  }

  async summary(): Promise<Summary> {
    const { driver, scheme, space, program, runtime, description } = this.parts;
    const { h } = await this.read();
    return {
      ...this.progress(),
      elements: space.elements,
      nodes: space.nodes,
      backend: runtime.backend,
      precision: runtime.precision,
      threads: runtime.threads,
      loopSeconds: this.loopMilliseconds / 1e3,
      nsPerNodeStage: (1e6 * this.loopMilliseconds) / (space.nodes * Math.max(1, driver.count("stages"))),
      ...(await scheme.extremes.overall(program)),
      volume: budgetOf({
        initial: description.volume,
        final: space.integral((node) => h[node]),
        boundary: await driver.volumeIn(scheme.boundary?.ledger),
        sources: await driver.volumeIn(scheme.sourceLedger),
      }),
    };
  }

  async state(): Promise<NodalState> {
    const { space, bed } = this.parts;
    const solution = await this.read();
    const coordinates = (axis: "x" | "y"): Float64Array =>
      solution.h.map((_, node) => space.position(node)[axis]);
    return {
      x: coordinates("x"),
      y: coordinates("y"),
      bed: bed.nodal.slice(),
      depth: solution.h,
      ...velocitiesOf(solution),
    };
  }

  async rates(): Promise<NodalRates> {
    if (this.isRunning) throw new Error("Rates can be taken before and after a run, but not during it.");
    const { driver } = this.parts;
    const { dt, slot } = await driver.tryStep(driver.clock.wantedStep);
    const [before, after] = [await this.read(), await this.read(slot)];
    return recordOf(["h", "hu", "hv"], (part) =>
      after[part].map((value, n) => (value - before[part][n]) / dt),
    );
  }

  async errorNorms(exact: ExactSolution): Promise<ErrorNorms> {
    return errorNorms(this.parts.space, await this.read(), exact, this.parts.driver.time);
  }

  async floodMap(): Promise<FloodMap> {
    const { space, locate, bed, scheme, program } = this.parts;
    return floodMapOf(space, locate, bed, await scheme.extremes.greatestDepths(program));
  }

  dispose(): Promise<void> {
    return this.parts.program.dispose();
  }
}
