import type { Readings, Sites } from "@shoal/dg";
import type { SnapshotLayout, SnapshotPiece, SnapshotQuantity } from "@shoal/io/results";
import { equispacedNodes } from "@shoal/operators";
import { rangesOf } from "./pieces.js";
import { type Run, titleOf } from "./run.js";

const SPEED = "m s-1";

/** For each piece of the mesh, a function that finds as many points in each element as its polynomial has terms. */
export function equispacedSites(run: Run): (() => Sites)[] {
  const { degree, elements } = run.simulation.describe();
  const { r, s } =
    run.loaded.equations === "shallow-water"
      ? equispacedNodes(degree)
      : { r: Array.from({ length: degree + 1 }, (_, n) => (2 * n) / degree - 1), s: undefined };
  return [...rangesOf(run, elements, r.length)].map(
    (range) => () => run.simulation.sitesInElements(r, s, range),
  );
}

/** A channel's width or a nozzle's area at the sites. */
export function sectionAt({ loaded }: Run, { x, element }: Sites): Float64Array {
  const { problem } = loaded;
  const field = ("width" in problem ? problem.width : "area" in problem ? problem.area : undefined) ?? 1;
  return x.map((station, n) => (typeof field === "number" ? field : field(station, 0, element[n])));
}

function quantitiesOf({ loaded: { equations } }: Run): SnapshotQuantity[] {
  if (equations === "nozzle") {
    return [
      { name: "area", unit: "m2", isFixed: true },
      { name: "density", unit: "kg m-3" },
      { name: "u", unit: SPEED },
      { name: "pressure", unit: "Pa" },
      { name: "mach", unit: "1" },
    ];
  }
  const water = [
    { name: "bed", unit: "m", isFixed: true },
    { name: "level", unit: "m", standardNames: ["water_surface_height_above_reference_datum"] },
    { name: "depth", unit: "m", standardNames: ["sea_floor_depth_below_sea_surface"] },
  ];
  if (equations === "shallow-water") {
    const standardNames = ["sea_water_x_velocity", "sea_water_y_velocity"];
    return [...water, { name: "velocity", unit: SPEED, isVector: true, standardNames }];
  }
  return [
    ...water,
    { name: "width", unit: "m", isFixed: true },
    { name: "u", unit: SPEED },
    { name: "discharge", unit: "m3 s-1" },
  ];
}

export function snapshotLayout(run: Run): SnapshotLayout {
  const { loaded, simulation } = run;
  const { degree, elements } = simulation.describe();
  return {
    dimension: loaded.problem.mesh.dimension,
    degree,
    elements,
    quantities: quantitiesOf(run),
    precision: loaded.outputs.snapshots?.precision,
    title: titleOf(loaded),
    crs: loaded.crs,
    start: loaded.date === undefined ? undefined : dateOf(loaded.date),
  };
}

/** With the quantities that never change. */
export function meshPiece(run: Run, sites: Sites): SnapshotPiece {
  const { x, y, bed } = sites;
  const { equations } = run.loaded;
  if (equations === "shallow-water") return { x, y, values: { bed } };
  const section = sectionAt(run, sites);
  return { x, values: equations === "nozzle" ? { area: section } : { bed, width: section } };
}

export function withFlow(piece: SnapshotPiece, readings: Readings): SnapshotPiece {
  const velocity = "v" in readings && { velocity: { x: readings.u, y: readings.v } };
  return { ...piece, values: { ...piece.values, ...readings, ...velocity } };
}

/** A time with no zone is written as it is given, whatever the machine's zone. */
function dateOf(iso: string): Date {
  return new Date(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
}
