import { type Case, loadCase } from "@shoal/case";
import type { EquationsKind, Simulation } from "@shoal/dg";
import type { Precision, Runtime } from "@shoal/kernel";
import type { Figure } from "./figures.js";
import type { Check, Findings, Table } from "./results.js";
import { advance, type Limits, type Run } from "./run.js";
import type { Shelf } from "./shelf.js";
import type { Target } from "./targets.js";
import { assignments, commandLine, type Variant } from "./variant.js";

export interface LabOptions {
  /** Runs the cases. */
  readonly runtime: Runtime;
  /** The runtimes for the experiments that choose their own precision. */
  readonly precisions?: Readonly<Record<Precision, Runtime>>;
  /** Finds the case files and the outside data. */
  readonly shelf: Shelf;
  /** The papers' sizes, in place of those that take seconds. */
  readonly full?: boolean;
  readonly signal?: AbortSignal;
  onCheck?(check: Check): void;
  onNote?(text: string): void;
}

/** So that a collapsed step cannot hang an experiment. */
const MAX_STEPS = 5_000_000;

/** What an experiment works with: it runs cases, and keeps what is found. */
export class Lab {
  readonly full: boolean;

  constructor(
    private readonly options: LabOptions,
    readonly findings: Findings = { checks: [], notes: [], tables: [], figures: [], commands: [] },
  ) {
    this.full = options.full ?? false;
  }

  get backend(): string {
    return this.options.runtime.backend;
  }

  /** This lab, with its runs in the given precision. */
  in(precision: Precision): Lab {
    const { precisions, runtime: own } = this.options;
    const runtime = precisions?.[precision] ?? own;
    if (runtime.precision !== precision)
      throw new Error(`it needs a runtime in ${precision}, under precisions`);
    return new Lab({ ...this.options, runtime }, this.findings);
  }

  /** Runs a case, such as `plane/vortex.yaml`. One that does not finish breaks the experiment off as a miss. */
  run<Kind extends EquationsKind = "shallow-water">(name: string, variant: Variant = {}): Promise<Run<Kind>> {
    return this.runAnd<Run<Kind>, Kind>(name, variant, (run) => run);
  }

  /** As `run`, or with a cap as `attempt`, for what only the simulation can give, such as `rates`. */
  runAnd<Result, Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    measure: (run: Run<Kind>, simulation: Simulation<Kind>) => Result | Promise<Result>,
    maxSteps?: number,
  ): Promise<Result> {
    return this.open<Result, Kind>(name, variant, async (simulation, loaded) =>
      measure(await this.advance(loaded, simulation, { maxSteps }), simulation),
    );
  }

  /** For a scheme that may not finish: `stopped` then says why. Rejected steps count towards the cap. */
  attempt<Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    maxSteps: number,
  ): Promise<Run<Kind>> {
    return this.runAnd<Run<Kind>, Kind>(name, variant, (run) => run, maxSteps);
  }

  /** As `run`, or with a cap as `attempt`, but keeps a frame at each time of `output.diagnostics`. */
  film<Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    maxSteps?: number,
  ): Promise<Run<Kind>> {
    return this.open<Run<Kind>, Kind>(name, variant, (simulation, loaded) =>
      this.advance(loaded, simulation, { maxSteps, keepsFrames: true }),
    );
  }

  /** Sets a case up without running it, and frees it after `use`. */
  async open<Result, Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    use: (simulation: Simulation<Kind>, loaded: Case) => Result | Promise<Result>,
  ): Promise<Result> {
    const { runtime, shelf, signal } = this.options;
    signal?.throwIfAborted();
    const overrides = assignments(variant);
    const words = ["shoal", "run", shelf.casePath(name), ...overrides.flatMap((text) => ["--set", text])];
    if (runtime.backend === "gpu") words.push("--backend", "gpu");
    else if (runtime.precision === "f32") words.push("--precision", "f32");
    const command = this.findings.commands.push(commandLine(words)) - 1;
    const loaded = await loadCase(shelf.casePath(name), await shelf.readCase(name), {
      runtime,
      overrides,
      tracksMaps: "output.maps" in variant,
      listFolder: (folder) => shelf.listData(folder),
      readFile: (file) => {
        if (!shelf.hasData(file)) return shelf.readCase(name.replace(/[^/]*$/, () => file));
        this.findings.commands[command] = commandLine([...words, "--data", shelf.dataFolder]);
        return shelf.readData(file);
      },
    });
    const simulation = await loaded.createSimulation();
    try {
      return await use(simulation as Simulation<Kind>, loaded);
    } finally {
      await simulation.dispose();
    }
  }

  /** A file that the experiment lists under `data`. */
  async readData(name: string): Promise<Uint8Array> {
    return this.options.shelf.readData(name);
  }

  /** The label names the unit, if there is one. */
  check(label: string, measured: number, target: Target): void {
    this.record({
      label,
      measured,
      expected: target.text,
      verdict: target.accepts(measured) ? "pass" : "miss",
    });
  }

  /** Only for a value that has no target. `beside` is something to compare it with. */
  report(label: string, measured: number, beside?: string): void {
    this.record({ label, measured, expected: beside, verdict: "reported" });
  }

  note(text: string): void {
    this.findings.notes.push(text);
    this.options.onNote?.(text);
  }

  table(table: Table): void {
    this.findings.tables.push(table);
  }

  figure(figure: Figure): void {
    this.findings.figures.push(figure);
  }

  private async advance<Kind extends EquationsKind>(
    loaded: Case,
    simulation: Simulation<Kind>,
    { maxSteps, keepsFrames }: Partial<Limits>,
  ): Promise<Run<Kind>> {
    const { signal } = this.options;
    const run = await advance(loaded, simulation, { maxSteps: maxSteps ?? MAX_STEPS, keepsFrames, signal });
    if (run.stopped && maxSteps === undefined)
      throw new Error(`${this.findings.commands.at(-1)} ${run.stopped}`);
    return run;
  }

  private record(check: Check): void {
    this.findings.checks.push(check);
    this.options.onCheck?.(check);
  }
}
