import { type Case, loadCase } from "@shoal/case";
import type { EquationsKind, Simulation } from "@shoal/dg";
import type { Runtime } from "@shoal/kernel";
import type { Figure } from "./figures.js";
import type { Check, Findings, Table } from "./results.js";
import { advance, type Run } from "./run.js";
import type { Shelf } from "./shelf.js";
import type { Target } from "./targets.js";
import { assignments, commandLine, type Variant } from "./variant.js";

export interface LabOptions {
  readonly runtime: Runtime;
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
  readonly findings: Findings = { checks: [], notes: [], tables: [], figures: [], commands: [] };
  readonly full: boolean;

  constructor(private readonly options: LabOptions) {
    this.full = options.full ?? false;
  }

  /** Runs a case, such as `plane/vortex.yaml`. One that does not finish breaks the experiment off as a miss. */
  run<Kind extends EquationsKind = "shallow-water">(name: string, variant: Variant = {}): Promise<Run<Kind>> {
    return this.runAnd<Run<Kind>, Kind>(name, variant, (run) => run);
  }

  /** As `run`, for what only the simulation can give, such as `floodMap` or `rates`. */
  runAnd<Result, Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    measure: (run: Run<Kind>, simulation: Simulation<Kind>) => Result | Promise<Result>,
  ): Promise<Result> {
    return this.open<Result, Kind>(name, variant, async (simulation, loaded) => {
      const run = await advance(loaded, simulation, MAX_STEPS, this.options.signal);
      if (run.stopped) throw new Error(`${this.findings.commands.at(-1)} ${run.stopped}`);
      return measure(run, simulation);
    });
  }

  /** For a scheme that may not finish: `stopped` then says why. Rejected steps count towards the cap. */
  attempt<Kind extends EquationsKind = "shallow-water">(
    name: string,
    variant: Variant,
    maxSteps: number,
  ): Promise<Run<Kind>> {
    return this.open<Run<Kind>, Kind>(name, variant, (simulation, loaded) =>
      advance(loaded, simulation, maxSteps, this.options.signal),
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
    const command = this.findings.commands.push(commandLine(words)) - 1;
    const loaded = await loadCase(shelf.casePath(name), await shelf.readCase(name), {
      runtime,
      overrides,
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

  private record(check: Check): void {
    this.findings.checks.push(check);
    this.options.onCheck?.(check);
  }
}
