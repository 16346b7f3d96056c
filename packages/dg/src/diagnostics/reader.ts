import { recordOf } from "@shoal/kernel/internal";
import type { MeshLocation, Point } from "@shoal/mesh";
import type { Maps, Readings, Sites } from "../observing.js";
import type { EquationsKind, Field } from "../problem.js";
import { quantities, type Reading } from "../results.js";
import { valueFromInside } from "../sampling.js";
import { type Columns, mapColumns, type Space } from "../space/space.js";
import type { System } from "../systems/system.js";
import type { NodalPeaks } from "./peaks.js";
import { Probe } from "./probe.js";

const blank = (count: number): Float64Array => new Float64Array(count).fill(Number.NaN);

const faceMargin = 1e-4;

/** In the reference triangle. On an interval, where s is 0, it never holds at an end. */
const isClearOfFaces = (r: number, s: number): boolean => Math.min(1 + r, 1 + s, -r - s) > faceMargin;

/** Reads the flow at any point of the mesh, over the true bed there. */
export class Reader {
  private readonly probe: Probe;

  constructor(
    private readonly space: Space,
    private readonly system: System,
    private readonly ground: Columns,
    private readonly bed: Field,
  ) {
    this.probe = new Probe(space.rule);
  }

  /** The true bed at each site. */
  beds({ x, y, element, r, s }: Omit<Sites, "bed">): Float64Array {
    return x.map((_, n) =>
      element[n] < 0
        ? Number.NaN
        : this.moveTo({ x: x[n], y: y[n] }, { element: element[n], r: r[n], s: s[n] }),
    );
  }

  /** Given the conserved values of the element that holds the point. */
  read(point: Point, location: MeshLocation, conserved: Columns): Reading {
    const bed = this.moveTo(point, location);
    return this.system.reader({ conserved, ground: this.within(this.ground, location.element) })(
      this.probe,
      bed,
    ) as Reading;
  }

  readings(conserved: Columns, sites: Sites): Readings {
    const names: readonly string[] = quantities[this.system.equations.kind as EquationsKind];
    return this.atSites(sites, names, (element) => {
      const read = this.system.reader({
        conserved: this.within(conserved, element),
        ground: this.within(this.ground, element),
      });
      return (bed) => read(this.probe, bed);
    }) as Readings;
  }

  floodDepths(depths: Float64Array, sites: Sites): Columns {
    return this.atSites(sites, ["depth"], (element) => {
      const { b, h } = this.within({ b: this.ground.b, h: depths }, element);
      return (bed) => ({ depth: this.probe.water(bed, b, h).depth });
    });
  }

  maps(depths: Float64Array, peaks: NodalPeaks, wetDepth: number, sites: Sites): Maps {
    const { probe } = this;
    return this.atSites(sites, ["depth", "level", ...Object.keys(peaks)], (element) => {
      const [{ b, h }, nodal] = [
        this.within({ b: this.ground.b, h: depths }, element),
        this.within(peaks, element),
      ];
      // The water at a point may lie in a hollow between nodes that stayed shallower.
      if (!h.some((depth) => depth > wetDepth)) return () => undefined;
      return (bed) => {
        const { depth, level } = probe.water(bed, b, h);
        return depth > wetDepth ? { depth, level, ...mapColumns(nodal, probe.nearby()) } : undefined;
      };
    }) as Maps;
  }

  /** An element is prepared once for a run of sites that it holds. */
  private atSites(
    sites: Sites,
    names: readonly string[],
    prepare: (element: number) => (bed: number) => Readonly<Record<string, number>> | undefined,
  ): Columns {
    const columns = recordOf(names, () => blank(sites.x.length));
    let read: ReturnType<typeof prepare> | undefined;
    for (const [n, element] of sites.element.entries()) {
      if (element < 0) continue;
      if (!read || element !== sites.element[n - 1]) read = prepare(element);
      this.probe.moveTo(sites.r[n], sites.s[n]);
      const values = read(sites.bed[n]);
      if (values) for (const name of names) columns[name][n] = values[name];
    }
    return columns;
  }

  private within(columns: Columns, element: number): Columns {
    return mapColumns(columns, (values) => this.space.within(values, element));
  }

  /** Gives the true bed at the point, or the fit to the nodes' beds where the data have a hole between them. */
  private moveTo(point: Point, { element, r, s }: MeshLocation): number {
    this.probe.moveTo(r, s);
    const { shape, part } = this.space;
    const inWhole = part.elements.inWhole(element);
    // Only on a face does it matter from which side a jump is seen, and looking for one takes two more samples.
    const bed =
      typeof this.bed === "function" && isClearOfFaces(r, s)
        ? this.bed(point.x, point.y, inWhole)
        : valueFromInside(this.bed, point, shape.centre(element), inWhole);
    return Number.isFinite(bed) ? bed : this.probe.fit(this.space.within(this.ground.b, element));
  }
}
