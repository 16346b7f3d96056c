import { type Frame, type Observer, quantities, type RunOptions, type VolumeBudget } from "@shoal/dg";
import { GrowingTable, type TableMark } from "./growing-table.js";
import { historyInterval } from "./intervals.js";
import { FILES } from "./names.js";
import type { Run } from "./run.js";

export type TableName = "gauges" | "sections" | "budget" | "steps" | "diagnostics";
export type TableMarks = Readonly<Partial<Record<TableName, TableMark>>>;

const DIAGNOSTICS = ["time", "volume", "energy", "entropy", "entropyRate"] as const;

function budgetCells(budget: VolumeBudget): (readonly [string, number])[] {
  const { final, boundary, sources, error, infiltration, shortfall, boundaries } = budget;
  const totals = Object.entries({ volume: final, boundary, sources, error, infiltration, shortfall });
  return [
    ...totals.flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const])),
    ...Object.entries(boundaries).map(([name, value]) => [`boundary.${name}`, value] as const),
  ];
}

async function headersOf({
  loaded,
  simulation,
}: Run): Promise<Partial<Record<TableName, readonly string[]>>> {
  const { equations, problem } = loaded;
  const { gauges, sections, diagnostics } = problem;
  const flow = equations === "nozzle" ? "massFlow" : "discharge";
  const readings = gauges?.points.flatMap(({ name }) => quantities[equations].map((key) => `${name}.${key}`));
  return {
    ...(readings && { gauges: ["time", ...readings] }),
    ...(sections && { sections: ["time", ...sections.map(({ name }) => `${name}.${flow}`)] }),
    budget: ["time", ...budgetCells(await simulation.frame().budget()).map(([name]) => name)],
    steps: ["time", "step", "x", ...(equations === "shallow-water" ? ["y"] : [])],
    ...(diagnostics && { diagnostics: DIAGNOSTICS }),
  };
}

/** The tables that have a row for each time. */
export class TimeTables {
  private constructor(
    private readonly run: Run,
    private readonly tables: ReadonlyMap<TableName, GrowingTable>,
  ) {}

  static async open(run: Run, marks: TableMarks): Promise<TimeTables> {
    const tables = new Map<TableName, GrowingTable>();
    for (const [name, header] of Object.entries(await headersOf(run)) as [TableName, string[]][])
      tables.set(name, await GrowingTable.open(await run.folder.open(FILES[name]), header, marks[name]));
    return new TimeTables(run, tables);
  }

  /** What the simulation is to call. Rows wait for `write`. */
  listeners(): Pick<RunOptions, "onGauges" | "onDiagnostics"> & { observers: Observer[] } {
    const { run, tables } = this;
    const { equations, outputs } = run.loaded;
    const cells = (reading: Readonly<Record<string, number>>): number[] =>
      quantities[equations].map((key) => reading[key]);
    const history: Observer = {
      every: historyInterval(run),
      observe: async (frame) => {
        await this.addBudget(frame);
        const { seconds, limitedAt: { x = NaN, y = NaN } = {} } = await frame.step();
        tables.get("steps")?.add([frame.time, seconds, x, ...(equations === "shallow-water" ? [y] : [])]);
      },
    };
    const sections: Observer = {
      every: outputs.sectionsEvery ?? history.every,
      observe: async (frame) => tables.get("sections")?.add([frame.time, ...(await frame.discharges())]),
    };
    return {
      onGauges: ({ time, readings }) => tables.get("gauges")?.add([time, ...readings.flatMap(cells)]),
      onDiagnostics: (row) => tables.get("diagnostics")?.add(DIAGNOSTICS.map((column) => row[column])),
      observers: tables.has("sections") ? [history, sections] : [history],
    };
  }

  async write(): Promise<void> {
    for (const table of this.tables.values()) await table.write();
  }

  async marks(): Promise<TableMarks> {
    const marks: Partial<Record<TableName, TableMark>> = {};
    for (const [name, table] of this.tables) marks[name] = await table.mark();
    return marks;
  }

  /** Ends the budget where the run stopped. */
  async close(last: Frame): Promise<void> {
    const [times] = await this.columns("budget");
    if (times.at(-1) !== last.time) await this.addBudget(last);
    await this.marks();
  }

  /** None for a table that the run does not have. */
  async columns(name: TableName): Promise<number[][]> {
    return (await this.tables.get(name)?.columns()) ?? [];
  }

  private async addBudget(frame: Frame): Promise<void> {
    this.tables
      .get("budget")
      ?.add([frame.time, ...budgetCells(await frame.budget()).map(([, value]) => value)]);
  }
}
