import type { MeshLocation, Point } from "@shoal/mesh";
import type { Field } from "../problem.js";
import type { FloodMap, Reading, Snapshot } from "../results.js";
import { valueFromInside } from "../sampling.js";
import { type Columns, mapColumns, type Space } from "../space/space.js";
import type { System } from "../systems/system.js";
import { Probe } from "./probe.js";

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

  /** Given the conserved values of the element that holds the point. */
  read(point: Point, location: MeshLocation, conserved: Columns): Reading {
    const bed = this.moveTo(point, location);
    return this.system.read(
      this.probe,
      { conserved, ground: this.within(this.ground, location) },
      bed,
    ) as Reading;
  }

  snapshot(conserved: Columns): Snapshot {
    return (x, y = 0) => {
      const location = this.space.shape.locate(x, y);
      return location && this.read({ x, y }, location, this.within(conserved, location));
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

  private within(columns: Columns, { element }: MeshLocation): Columns {
    return mapColumns(columns, (values) => this.space.within(values, element));
  }

  /** Gives the true bed at the point, or the fit to the nodes' beds where the data have a hole between them. */
  private moveTo(point: Point, { element, r, s }: MeshLocation): number {
    this.probe.moveTo(r, s);
    const bed = valueFromInside(this.bed, point, this.space.shape.centre(element), element);
    return Number.isFinite(bed) ? bed : this.probe.fit(this.space.within(this.ground.b, element));
  }
}
