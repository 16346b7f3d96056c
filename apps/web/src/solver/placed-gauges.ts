import type { Case } from "@shoal/case";
import { type Frame, type Place, quantities, type Simulation } from "@shoal/dg";
import { csvLine } from "@shoal/io/internal";
import type { GaugeReading, Mark } from "../protocol.js";

/** A place as a case writes it, and where that lies in the mesh. */
export interface Located extends Place {
  readonly written: readonly number[];
}

/** Rounds a place to about `resolution` metres. Undefined outside the mesh. */
export function locate(
  { equations, fromMesh, toMesh }: Case,
  simulation: Simulation,
  { x, y = 0 }: Place,
  resolution: number,
): Located | undefined {
  const [here, beside] = [fromMesh(x, y), fromMesh(x, y + resolution)];
  const decimals = Math.ceil(-Math.log10(Math.hypot(beside[0] - here[0], beside[1] - here[1])));
  const written = here.map((value) => Number(value.toFixed(Math.min(Math.max(decimals, 0), 20))));
  const [east, north] = toMesh(written[0], written[1]);
  if (simulation.sitesAt([east], [north]).element[0] < 0) return undefined;
  return equations === "shallow-water" ? { x: east, y: north, written } : { x: east, written: [written[0]] };
}

/** Gauges that were placed after the simulation was made, and so have no rows before that. */
export class PlacedGauges {
  private readonly gauges = new Map<string, Mark & { readonly rows: Map<number, number[]> }>();
  private readonly columns: readonly string[];

  constructor(
    private readonly loaded: Case,
    private readonly simulation: Simulation,
  ) {
    this.columns = quantities[loaded.equations];
  }

  get isEmpty(): boolean {
    return this.gauges.size === 0;
  }

  add(mark: Mark): void {
    this.gauges.set(mark.name, { ...mark, rows: new Map() });
  }

  remove(name: string): void {
    this.gauges.delete(name);
  }

  async read(frame: Frame, marks: readonly Mark[]): Promise<GaugeReading[]> {
    const sites = this.simulation.sitesAt(
      marks.map(({ x }) => x),
      marks.map(({ y = 0 }) => y),
    );
    const readings = Object.entries<Float64Array>(await frame.read(sites));
    return marks.map(({ name }, n) => ({
      name,
      time: frame.time,
      values: Object.fromEntries(readings.map(([quantity, values]) => [quantity, values[n]])),
    }));
  }

  async record(frame: Frame): Promise<GaugeReading[]> {
    const readings = await this.read(frame, [...this.gauges.values()]);
    for (const { name, time, values } of readings) {
      const row = this.columns.map((quantity) => values[quantity]);
      this.gauges.get(name)?.rows.set(time, row);
    }
    return readings;
  }

  /** The run's gauges.csv, if it has one, with columns for these. Their earlier cells are empty. */
  addedTo(table: string | undefined): string {
    const placed = [...this.gauges.values()];
    const headings = (marks: readonly Mark[]): string[] =>
      marks.flatMap(({ name }) => this.columns.map((quantity) => `${name}.${quantity}`));
    const header = ["time", ...headings(this.loaded.problem.gauges?.points ?? [])];
    const times = [...new Set(placed.flatMap(({ rows }) => [...rows.keys()]))].sort((a, b) => a - b);
    const lines = table?.slice(csvLine(header).length).split(/\r?\n/).slice(0, -1) ?? times.map(String);
    const rows = lines.map((line) => {
      const cells = placed.flatMap<string | number>(
        ({ rows }) => rows.get(Number.parseFloat(line)) ?? this.columns.map(() => ""),
      );
      return `${line},${csvLine(cells)}`;
    });
    return csvLine([...header, ...headings(placed)]) + rows.join("");
  }
}
