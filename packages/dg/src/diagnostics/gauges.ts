import type { MeshLocation, Point } from "@shoal/mesh";
import { ProblemError, place } from "../errors.js";
import type { GaugeOptions } from "../problem.js";
import type { GaugeRow } from "../results.js";
import { checkPositive } from "../settings.js";
import type { Shape } from "../space/shape.js";
import { type Columns, mapColumns } from "../space/space.js";
import type { Clock } from "../stepping/control.js";
import type { Reader } from "./reader.js";
import { Schedule } from "./schedule.js";

/** Rows at multiples of an interval. They are interpolated within a step, so gauges never change the steps. */
export class Gauges {
  readonly schedule: Schedule;
  private readonly sites: readonly { readonly point: Point; readonly location: MeshLocation }[];

  constructor({ every, points }: GaugeOptions, shape: Shape, end: number) {
    checkPositive(["gauges", "every"], every);
    this.schedule = new Schedule(every, end);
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
  }

  /** The rows up to `time`, at which the clock's last step ended. */
  async rowsUpTo(
    time: number,
    clock: Clock,
    reader: Reader,
    read: (element: number, slot: number) => Promise<Columns>,
  ): Promise<GaugeRow[]> {
    if (this.schedule.next > time) return [];
    const slots = [clock.previousSlot, clock.slot];
    const ends = await Promise.all(
      this.sites.map(({ location }) => Promise.all(slots.map((slot) => read(location.element, slot)))),
    );
    return Array.from(this.schedule.upTo(time), (rowTime) => {
      const back = time > rowTime ? Math.min(1, (time - rowTime) / clock.lastStep) : 0;
      const readings = this.sites.map(({ point, location }, n) => {
        const [before, after] = ends[n];
        return reader.read(
          point,
          location,
          mapColumns(after, (values, part) =>
            values.map((value, i) => value + back * (before[part][i] - value)),
          ),
        );
      });
      return { time: rowTime, readings };
    });
  }
}
