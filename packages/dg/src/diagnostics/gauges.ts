import { recordOf } from "@shoal/kernel";
import { type MeshLocation, meshExtent, type PointLocator } from "@shoal/mesh";
import { ProblemError, place } from "../errors.js";
import type { Field, GaugeOptions } from "../problem.js";
import type { GaugeRow, Reading } from "../results.js";
import { valueFromInside } from "../sampling.js";
import { checkPositive } from "../settings.js";
import type { Space } from "../space.js";
import type { Clock } from "../stepping/control.js";
import { Probe } from "./probe.js";
import { type Solution, velocitiesOf } from "./solution.js";

export function locateGauges(
  { every, points }: GaugeOptions,
  space: Space,
  locate: PointLocator,
): MeshLocation[] {
  checkPositive(["gauges", "every"], every);
  return points.map(({ name, x, y }, n) => {
    const location = locate(x, y);
    if (location) return location;
    const extent = meshExtent(space.mesh);
    const remedy = `Move it inside: the mesh lies within x from ${extent.x.join(" to ")} and y from ${extent.y.join(" to ")}.`;
    throw new ProblemError(
      ["gauges", "points", n],
      `gauge "${name}" at ${place(x, y)} is outside the mesh`,
      remedy,
    );
  });
}

/** Rows at multiples of an interval. They are interpolated within a step, so gauges never change the steps. */
export class Gauges {
  private rows = 0;
  private readonly probe: Probe;
  private readonly beds: readonly number[];

  constructor(
    private readonly options: GaugeOptions,
    private readonly locations: readonly MeshLocation[],
    private readonly space: Space,
    private readonly bed: { readonly field: Field; readonly nodal: Float64Array },
    private readonly end: number,
  ) {
    this.probe = new Probe(space);
    this.beds = locations.map((location, n) =>
      this.probe.bedAt(
        location,
        valueFromInside(bed.field, options.points[n], space.centre(location.element)),
        bed.nodal,
      ),
    );
  }

  /** The time of the next row, or infinity after the last. */
  get nextTime(): number {
    // 3 × 0.05 is to be 0.15, not 0.15000000000000002.
    const time = Number((this.rows * this.options.every).toPrecision(15));
    return time <= this.end * (1 + 1e-14) ? Math.min(time, this.end) : Infinity;
  }

  /** The rows up to `time`, at which the clock's last step ended. */
  async rowsUpTo(
    time: number,
    clock: Clock,
    read: (element: number, slot: number) => Promise<Solution>,
  ): Promise<GaugeRow[]> {
    if (this.nextTime > time) return [];
    const slots = [clock.previousSlot, clock.slot];
    const ends = await Promise.all(
      this.locations.map(({ element }) => Promise.all(slots.map((slot) => read(element, slot)))),
    );
    const rows: GaugeRow[] = [];
    for (; this.nextTime <= time; this.rows++) {
      const back = time > this.nextTime ? Math.min(1, (time - this.nextTime) / clock.lastStep) : 0;
      const readings = ends.map(([before, after], n) =>
        this.reading(
          n,
          recordOf(["h", "hu", "hv"], (part) =>
            after[part].map((value, i) => value + back * (before[part][i] - value)),
          ),
        ),
      );
      rows.push({ time: this.nextTime, readings });
    }
    return rows;
  }

  private reading(gauge: number, solution: Solution): Reading {
    const { element, r, s } = this.locations[gauge];
    const water = {
      bed: this.space.within(this.bed.nodal, element),
      h: solution.h,
      ...velocitiesOf(solution),
    };
    return this.probe.read(r, s, this.beds[gauge], water);
  }
}
