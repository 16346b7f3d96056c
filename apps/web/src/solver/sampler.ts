import type { Frame, Sites } from "@shoal/dg";
import type { Run } from "@shoal/outputs";
import { sectionAt } from "@shoal/outputs/internal";
import { cellCentres, type Grid } from "@shoal/report";
import type { Flow, Ground, Look } from "../protocol.js";

/** Reads the flow on the grids that the page looks at. */
export class Sampler {
  private readonly sites: Sites;
  /** The cell of each site. Sites are sorted by element, since an element is then prepared only once. */
  private readonly cells: Int32Array;

  constructor(
    private readonly run: Run,
    public look: Look,
  ) {
    const { element, ...places } = this.sitesOn(look.flow);
    const cells = element.map((_, cell) => cell).sort((a, b) => element[a] - element[b] || a - b);
    const sorted = Object.entries(places).map(([name, values]) => [
      name,
      values.map((_, n) => values[cells[n]]),
    ]);
    this.sites = { ...Object.fromEntries(sorted), element: cells.map((cell) => element[cell]) };
    this.cells = cells;
  }

  ground(): Ground {
    const grid = this.look.ground;
    const sites = this.sitesOn(grid);
    const isPlanar = this.run.loaded.equations === "shallow-water";
    return { grid, bed: sites.bed, section: isPlanar ? undefined : sectionAt(this.run, sites) };
  }

  async flow(frame: Frame): Promise<Flow> {
    const { flow: grid, isGreatest } = this.look;
    const read = Object.entries(isGreatest ? await this.greatest() : await this.present(frame));
    return {
      grid,
      fields: Object.fromEntries(read.map(([name, values]) => [name, this.onGrid(values)])),
    };
  }

  private async present(frame: Frame): Promise<Flow["fields"]> {
    const readings = await frame.read(this.sites);
    if (!("v" in readings)) return readings;
    const { level, depth, u, v } = readings;
    return { level, depth, speed: u.map((_, n) => Math.sqrt(u[n] ** 2 + v[n] ** 2)) };
  }

  /** Ground that stayed dry reads as it does to a gauge. */
  private async greatest(): Promise<Flow["fields"]> {
    const { bed } = this.sites;
    const { level, depth, speed } = (await this.run.simulation.maps())(this.sites);
    const orNone = (value: number, n: number): number => (Number.isNaN(bed[n]) ? Number.NaN : value || 0);
    return {
      level: level.map((value, n) => (Number.isNaN(value) ? bed[n] : value)),
      depth: depth.map(orNone),
      speed: speed.map(orNone),
    };
  }

  private onGrid(values: Float64Array): Float64Array {
    const placed = new Float64Array(values.length);
    for (let n = 0; n < values.length; n++) placed[this.cells[n]] = values[n];
    return placed;
  }

  private sitesOn(grid: Grid): Sites {
    const { x, y } = cellCentres(grid);
    return this.run.simulation.sitesAt(x, y);
  }
}
