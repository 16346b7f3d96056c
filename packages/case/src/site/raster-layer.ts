import { type PointMap, type RasterFile, rasterOnSite, sameCrs } from "@shoal/io";
import { transformExtent } from "@shoal/io/internal";
import type { MeshField } from "@shoal/io/meshes";
import type { Extent } from "@shoal/mesh";
import type { CaseError, KeyPath } from "../case-error.js";
import { type Context, warnOnce } from "../context.js";
import { blaming } from "../files.js";
import type { RasterSpec } from "../schema/fields.js";
import { count, placeText } from "../wording.js";
import { warnOfDegrees } from "./coordinates.js";
import { clamp, type Domain, overlap } from "./domain.js";
import { readCells } from "./raster-cells.js";
import { hasReliefOfDegrees, isElevation, requireMetres, shortOfMesh } from "./raster-checks.js";
import { type NamedRaster, openRasters } from "./raster-files.js";
import { EDGE_TOLERANCE, type Holes } from "./raster-holes.js";
import { planReading } from "./raster-reading.js";

/** In cells: a straight edge of the mesh is slightly bent in another coordinate system. */
const BENT_EDGE_TOLERANCE = 0.25;

/** In cells: how far within its edge a raster is read. A shift of datum and its inverse miss each other by millimetres. */
const INSETS = [1e-7, 1e-5, 1e-3, 1e-1];

/** A raster on the mesh. Places are in the mesh's coordinates. */
export interface RasterLayer {
  /** NaN beyond the footprint, and in holes that the case does not fill. */
  readonly valueAt: MeshField;
  spans(x: number, y: number): boolean;
  coverError(x: number, y: number): CaseError;
  /** For a place in a hole that holds no cell's centre. */
  holeError(x: number, y: number): CaseError;
  /** `field` is the whole of which this is a layer: a hole counts only where that has no value. All ranks ask at once. */
  holesIn(field: MeshField): CaseError | undefined;
}

/** One for each file that reaches the mesh. */
export async function rasterLayers(
  context: Context,
  domain: Domain,
  path: KeyPath,
  spec: RasterSpec,
): Promise<RasterLayer[]> {
  const layers: RasterLayer[] = [];
  const misses: CaseError[] = [];
  for (const raster of await openRasters(context, path, spec)) {
    const { times, name } = raster.file;
    if (times && times.length > 1) {
      throw context.source.error(
        path,
        `${name} has ${count(times.length, "frame")} in time`,
        "Keep one of them; only rain takes several",
      );
    }
    requireMetres(context, raster);
    const layer = await rasterLayer(context, domain, raster);
    if (layer instanceof Error) misses.push(layer);
    else layers.push(layer);
  }
  if (layers.length === 0) throw misses[0];
  return layers;
}

/** The error, if the raster misses the mesh. `slice` is a frame in time. */
export async function rasterLayer(
  context: Context,
  domain: Domain,
  raster: NamedRaster,
  slice = 0,
): Promise<RasterLayer | CaseError> {
  const { source, crs, crew } = context;
  const { path, spec } = raster;
  const file: RasterFile = { ...raster.file, crs: raster.file.crs ?? context.writtenCrs };
  const onSite = (options: object, read: RasterFile["read"]) =>
    blaming(context, [...path, "file"], () =>
      rasterOnSite({ ...file, read }, { extent: domain.extent, crs, shift: spec.shift, slice, ...options }),
    );
  const { toRaster, toSite, warnings } = await onSite({}, async () => undefined);
  warnOnce(context, path, warnings);
  const reach = transformExtent(toRaster, domain.extent);
  const shortfall = (verb: string, where = ""): CaseError =>
    shortOfMesh(context, domain, raster, reach, verb, where);
  if (!overlap(file.extent, reach)) return shortfall("misses the mesh");

  const part = partWithin(domain, spec.extend ?? 0);
  const ownReach = part ? transformExtent(toRaster, part) : reach;
  const { cell, widthAt, ...reading } = await planReading(context, domain, raster, reach, ownReach);
  let holes: Holes | undefined;
  const { sample, window } = await onSite(
    { ...reading, part, rim: isElevation(path) ? "slope" : "level" },
    async (options = {}) => {
      const read = await readCells(file, options, spec);
      holes = read.holes;
      return read.cells;
    },
  );
  if (!window) return shortfall("misses the mesh");
  if (hasReliefOfDegrees(file.extent, window)) warnOfDegrees(context, path, file.name);

  const tolerance = crs && file.crs && !sameCrs(crs, file.crs) ? BENT_EDGE_TOLERANCE : EDGE_TOLERANCE;
  const onto = ontoFootprint(file, toRaster, toSite, Math.max(tolerance * cell, spec.extend ?? 0));
  const inBlocks = reading.cellSize > 0;
  // A block has no data if one of its cells has none, and in a block on the mesh's rim that cell may lie outside.
  if (inBlocks) holes?.forgive((u, v) => domain.elementAt(...toSite(u, v)) === undefined);
  const holesWhere = (counts: MeshField): string | undefined => {
    const own = { found: 0, u: 0, v: 0 };
    holes?.forEach((u, v) => {
      const [x, y] = toSite(u, v);
      const element = domain.elementAt(x, y);
      if (element === undefined || !domain.owns(element) || !Number.isNaN(counts(x, y, element))) return;
      if (own.found++ === 0) Object.assign(own, { u, v });
    });
    const ranks = crew.all(own).filter(({ found }) => found > 0);
    if (ranks.length === 0) return undefined;
    const found = ranks.reduce((sum, rank) => sum + rank.found, 0);
    const [{ u, v }] = ranks.sort((a, b) => a.v - b.v || a.u - b.u);
    const amount = inBlocks ? `no-data in ${count(found, "block")} of cells` : count(found, "no-data cell");
    return `${file.name} has ${amount} under the mesh, the first at ${placeText(u, v)}`;
  };
  const holeError = (problem: string): CaseError =>
    source.error(
      path,
      problem,
      "Fill the holes with nodata: VALUE or nodata: nearest beside file, list another layer after it, or move the mesh off them",
    );
  const filled = spec.nodata !== undefined && slice === 0 && holesWhere(() => NaN);
  if (filled) {
    const fill = spec.nodata === "nearest" ? "from the nearest cells" : `with ${spec.nodata}`;
    context.warnings.push(source.remark(path, `${filled}; filled ${fill}.`));
  }
  const gaps = spec.nodata === undefined ? holes : undefined;
  return {
    valueAt(x, y, element) {
      const point = onto(x, y);
      if (!point || gaps?.holds(point.u, point.v, tolerance)) return NaN;
      return sample(point.x, point.y, widthAt(x, y, element));
    },
    spans: (x, y) => onto(x, y) !== undefined,
    coverError: (x, y) =>
      shortfall("covers only part of the mesh", `, such as ${placeText(...toRaster(x, y))}`),
    holeError: (x, y) =>
      holeError(`${file.name} has a no-data cell under the mesh, at ${placeText(...toRaster(x, y))}`),
    holesIn(field) {
      const problem = spec.nodata === undefined && holesWhere(field);
      return problem ? holeError(problem) : undefined;
    },
  };
}

/** Where a rank samples: on its own part, and on the raster's edge within `extend` metres of that. */
function partWithin({ extent: { x, y }, ownExtent }: Domain, extend: number): Extent | undefined {
  const reach = Math.min(extend, Math.hypot(x[1] - x[0], y[1] - y[0]));
  const grown = ([low, high]: Extent["x"]): Extent["x"] => [low - reach, high + reach];
  return ownExtent && { x: grown(ownExtent.x), y: grown(ownExtent.y) };
}

/** The nearest point of the footprint, in the mesh's coordinates and the raster's, if it is within `reach` metres. */
function ontoFootprint(
  { extent, dx, dy }: RasterFile,
  toRaster: PointMap,
  toSite: PointMap,
  reach: number,
): (x: number, y: number) => Record<"x" | "y" | "u" | "v", number> | undefined {
  const holds = (u: number, v: number): boolean => u === clamp(u, extent.x) && v === clamp(v, extent.y);
  const inset = ([low, high]: Extent["x"], by: number): Extent["x"] => [low + by, high - by];
  return (x, y) => {
    const [u, v] = toRaster(x, y);
    if (holds(u, v)) return { x, y, u, v };
    for (const share of INSETS) {
      const edge = { u: clamp(u, inset(extent.x, share * dx)), v: clamp(v, inset(extent.y, share * dy)) };
      const [edgeX, edgeY] = toSite(edge.u, edge.v);
      if (!(Math.hypot(edgeX - x, edgeY - y) <= reach)) break;
      if (holds(...toRaster(edgeX, edgeY))) return { x: edgeX, y: edgeY, ...edge };
    }
    return undefined;
  };
}
