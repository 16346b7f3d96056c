import type { Readings, Sites } from "@shoal/dg";
import type { Quantity, SnapshotLayout, SnapshotValues } from "@shoal/io/results";
import { equispacedNodes } from "@shoal/operators";
import { type Run, titleOf } from "./run.js";

const SPEED = "m s-1";

/** As many points in each element as its polynomial has terms. */
export function equispacedSites({ loaded, simulation }: Run): Sites {
  const { degree } = simulation.describe();
  if (loaded.equations !== "shallow-water")
    return simulation.sitesInElements(Array.from({ length: degree + 1 }, (_, n) => (2 * n) / degree - 1));
  const { r, s } = equispacedNodes(degree);
  return simulation.sitesInElements(r, s);
}

/** A channel's width or a nozzle's area at the sites. */
export function sectionAt({ loaded }: Run, { x, element }: Sites): Float64Array {
  const { problem } = loaded;
  const field = ("width" in problem ? problem.width : "area" in problem ? problem.area : undefined) ?? 1;
  return x.map((station, n) => (typeof field === "number" ? field : field(station, 0, element[n])));
}

function quantitiesOf(run: Run, sites: Sites): Quantity[] {
  const { equations } = run.loaded;
  if (equations === "nozzle") {
    return [
      { name: "area", unit: "m2", fixed: sectionAt(run, sites) },
      { name: "density", unit: "kg m-3" },
      { name: "u", unit: SPEED },
      { name: "pressure", unit: "Pa" },
      { name: "mach", unit: "1" },
    ];
  }
  const water = [
    { name: "bed", unit: "m", fixed: sites.bed },
    { name: "level", unit: "m", standardNames: ["water_surface_height_above_reference_datum"] },
    { name: "depth", unit: "m", standardNames: ["sea_floor_depth_below_sea_surface"] },
  ];
  if (equations === "shallow-water") {
    const standardNames = ["sea_water_x_velocity", "sea_water_y_velocity"];
    return [...water, { name: "velocity", unit: SPEED, isVector: true, standardNames }];
  }
  return [
    ...water,
    { name: "width", unit: "m", fixed: sectionAt(run, sites) },
    { name: "u", unit: SPEED },
    { name: "discharge", unit: "m3 s-1" },
  ];
}

export function snapshotLayout(run: Run, sites: Sites): SnapshotLayout {
  const { loaded, simulation } = run;
  const { dimension } = loaded.problem.mesh;
  return {
    dimension,
    degree: simulation.describe().degree,
    x: sites.x,
    y: dimension === 2 ? sites.y : undefined,
    quantities: quantitiesOf(run, sites),
    precision: loaded.outputs.snapshots?.precision,
    title: titleOf(loaded),
    crs: loaded.crs,
    start: loaded.date === undefined ? undefined : dateOf(loaded.date),
  };
}

export function snapshotValues(readings: Readings): SnapshotValues {
  return "v" in readings ? { ...readings, velocity: { x: readings.u, y: readings.v } } : readings;
}

/** A time with no zone is written as it is given, whatever the machine's zone. */
function dateOf(iso: string): Date {
  return new Date(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
}
