import { recordOf } from "@shoal/kernel";
import type { MeshLocation, Point } from "@shoal/mesh";
import type { Maps, Readings, Sites } from "../observing.js";
import type { EquationsKind, Field } from "../problem.js";
import { type FloodMap, quantities, type Reading, type Snapshot } from "../results.js";
import { valueFromInside } from "../sampling.js";
import { type Columns, mapColumns, type Space } from "../space/space.js";
import type { System } from "../systems/system.js";
import type { NodalPeaks } from "./peaks.js";
import { Probe } from "./probe.js";

const blank = (count: number): Float64Array => new Float64Array(count).fill(Number.NaN);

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

  sitesAt(x: ArrayLike<number>, y?: ArrayLike<number>): Sites {
    return this.sites(x.length, (n) => {
      const point = { x: x[n], y: y?.[n] ?? 0 };
      return [point, this.space.shape.locate(point.x, point.y)];
    });
  }

  sitesInElements(r: ArrayLike<number>, s?: ArrayLike<number>): Sites {
    return this.sites(this.space.elements * r.length, (n) => {
      const location = { element: Math.floor(n / r.length), r: r[n % r.length], s: s?.[n % r.length] ?? 0 };
      return [this.space.shape.position(location.element, location.r, location.s), location];
    });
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

  snapshot(conserved: Columns): Snapshot {
    return (x, y = 0) => {
      const location = this.space.shape.locate(x, y);
      return location && this.read({ x, y }, location, this.within(conserved, location.element));
    };
  }

  floodMap(depths: Float64Array): FloodMap {
    const { space, ground, probe } = this;
    if (!ground.b) throw new Error("A nozzle has no flood map.");
    return (x, y) => {
      const location = space.shape.locate(x, y);
      if (!location) return undefined;
      const bed = this.moveTo({ x, y }, location);
      return {
        bed,
        depth: probe.water(
          bed,
          space.within(ground.b, location.element),
          space.within(depths, location.element),
        ).depth,
      };
    };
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

  private sites(count: number, find: (n: number) => [Point, MeshLocation | undefined]): Sites {
    const sites = {
      ...recordOf(["x", "y", "bed", "r", "s"], () => blank(count)),
      element: new Int32Array(count).fill(-1),
    };
    for (let n = 0; n < count; n++) {
      const [point, location] = find(n);
      [sites.x[n], sites.y[n]] = [point.x, point.y];
      if (!location) continue;
      [sites.element[n], sites.r[n], sites.s[n]] = [location.element, location.r, location.s];
      sites.bed[n] = this.moveTo(point, location);
    }
    return sites;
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
    const bed = valueFromInside(this.bed, point, this.space.shape.centre(element), element);
    return Number.isFinite(bed) ? bed : this.probe.fit(this.space.within(this.ground.b, element));
  }
}
