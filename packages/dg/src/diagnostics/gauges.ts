import type { Program } from "@shoal/kernel";
import type { MeshLocation, Point } from "@shoal/mesh";
import { ProblemError, place } from "../errors.js";
import type { GaugeOptions } from "../problem.js";
import type { Reading } from "../results.js";
import type { Discretisation } from "../scheme/discretisation.js";
import { checkPositive } from "../settings.js";
import type { Shape } from "../space/shape.js";
import type { Space } from "../space/space.js";
import type { Driver } from "../stepping/driver.js";
import type { Span } from "../stepping/series.js";
import type { Reader } from "./reader.js";
import { Recorder } from "./recorder.js";
import { Schedule } from "./schedule.js";

/** With the readings of one rank's gauges. */
export interface PartialRow {
  readonly time: number;
  readonly readings: readonly (Reading | undefined)[];
}

/** Rows of readings at multiples of an interval. */
export class Gauges {
  readonly recorder: Recorder;
  private readonly schedule: Schedule;
  /** There is none for a gauge that another rank reads. */
  private readonly sites: readonly ({ readonly point: Point; readonly location: MeshLocation } | undefined)[];

  constructor(
    { every, points }: GaugeOptions,
    space: Space,
    whole: Shape,
    span: Span,
    { state, control }: Discretisation,
  ) {
    checkPositive(["gauges", "every"], every);
    this.schedule = new Schedule(every, span);
    const isPlanar = space.mesh.dimension === 2;
    const places = points.map(({ name, x, y }, n) => {
      if (y === undefined && isPlanar)
        throw new ProblemError(["gauges", "points", n], `gauge "${name}" has no y`, "Give both x and y.");
      return { x, y: isPlanar ? (y ?? 0) : 0 };
    });
    this.sites = space.locate(places).map((location, n) => {
      if (location !== "outside")
        return location === "elsewhere" ? undefined : { point: places[n], location };
      const ranges = Object.entries(whole.extent()).map(
        ([axis, range]) => `${axis} from ${range.join(" to ")}`,
      );
      throw new ProblemError(
        ["gauges", "points", n],
        `gauge "${points[n].name}" at ${place(whole.placeOf(places[n]))} is outside the mesh`,
        `Move it inside: the mesh lies within ${ranges.join(" and ")}.`,
      );
    });
    this.recorder = new Recorder(
      this.sites.map((site) => site?.location.element ?? 0),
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
  async rows(program: Program, driver: Driver, reader: Reader): Promise<PartialRow[]> {
    const rows: PartialRow[] = [];
    for (;;) {
      const records = await this.recorder.take(program);
      for (const states of records) {
        const readings = this.sites.map(
          (site, n) => site && reader.read(site.point, site.location, states[n]),
        );
        rows.push({ time: this.schedule.pass(), readings });
      }
      if (records.length < this.recorder.capacity) break;
      await this.catchUp(program, driver);
    }
    this.arm(program, driver);
    return rows;
  }
}
