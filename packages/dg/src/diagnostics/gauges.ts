import type { Program } from "@shoal/kernel";
import type { MeshLocation, Point } from "@shoal/mesh";
import { ProblemError, place } from "../errors.js";
import type { GaugeOptions } from "../problem.js";
import type { GaugeRow } from "../results.js";
import type { Discretisation } from "../scheme/discretisation.js";
import { checkPositive } from "../settings.js";
import type { Shape } from "../space/shape.js";
import type { Driver } from "../stepping/driver.js";
import type { Span } from "../stepping/series.js";
import type { Reader } from "./reader.js";
import { Recorder } from "./recorder.js";
import { Schedule } from "./schedule.js";

/** Rows of readings at multiples of an interval. */
export class Gauges {
  readonly recorder: Recorder;
  private readonly schedule: Schedule;
  private readonly sites: readonly { readonly point: Point; readonly location: MeshLocation }[];

  constructor({ every, points }: GaugeOptions, shape: Shape, span: Span, { state, control }: Discretisation) {
    checkPositive(["gauges", "every"], every);
    this.schedule = new Schedule(every, span);
    this.sites = points.map(({ name, x, y }, n) => {
      const extent = shape.extent();
      const path = ["gauges", "points", n];
      if (y === undefined && extent.y)
        throw new ProblemError(path, `gauge "${name}" has no y`, "Give both x and y.");
      const point = { x, y: (extent.y && y) ?? 0 };
      const location = shape.locate(point.x, point.y);
      if (location) return { point, location };
      const ranges = Object.entries(extent).map(([axis, range]) => `${axis} from ${range.join(" to ")}`);
      const remedy = `Move it inside: the mesh lies within ${ranges.join(" and ")}.`;
      throw new ProblemError(
        path,
        `gauge "${name}" at ${place(shape.placeOf(point))} is outside the mesh`,
        remedy,
      );
    });
    this.recorder = new Recorder(
      this.sites.map(({ location }) => location.element),
      state.field,
      control,
    );
  }

  /** Tells the recorder the next times, and gives the time at which it will be full. */
  arm(program: Program, { epoch }: Driver): number {
    const times = this.schedule.upcoming(this.recorder.capacity);
    this.recorder.expect(
      program,
      times.map((time) => time - epoch),
    );
    return times[this.recorder.capacity - 1] ?? Infinity;
  }

  /** For a run that is resumed. */
  skipReached(program: Program, driver: Driver): void {
    this.schedule.skipReached(driver);
    this.arm(program, driver);
  }

  /** Records the rows that are due without a step: the first, and those of a step that filled the recorder. */
  async catchUp(program: Program, driver: Driver): Promise<void> {
    this.arm(program, driver);
    await program.run([this.recorder.kernel]);
  }

  /** The rows that have been recorded since the last call. */
  async rows(program: Program, driver: Driver, reader: Reader): Promise<GaugeRow[]> {
    const rows: GaugeRow[] = [];
    for (;;) {
      const records = await this.recorder.take(program);
      for (const states of records) {
        const readings = this.sites.map(({ point, location }, n) => reader.read(point, location, states[n]));
        rows.push({ time: this.schedule.pass(), readings });
      }
      if (records.length < this.recorder.capacity) break;
      await this.catchUp(program, driver);
    }
    this.arm(program, driver);
    return rows;
  }
}
