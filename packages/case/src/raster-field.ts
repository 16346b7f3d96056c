import { type Raster, rasterExtent, readEsriAscii, sampleRaster } from "@shoal/io";
import type { Extent } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { type Context, dataAt } from "./context.js";
import { count, extentText, figure } from "./figures.js";
import type { RasterSpec } from "./schema-values.js";

/** In cells: forgives the rounding of a raster whose edge is meant to be the mesh's. */
const EDGE_TOLERANCE = 1e-6;

const REPROJECT = "reproject it to metres first, for example with gdalwarp";

export async function rasterField(
  context: Context,
  path: KeyPath,
  spec: RasterSpec,
  mesh: Extent,
): Promise<(x: number, y: number) => number> {
  const { source, warnings } = context;
  const stored = await dataAt(context, path, spec.file, (bytes) => readEsriAscii(bytes, spec.file));
  const inDegrees = looksLikeDegrees(stored);
  const raster = transformed(stored, spec);

  const shortfall = coverShortfall(raster, mesh);
  if (shortfall) {
    throw source.error(
      path,
      `the raster ${spec.file} ${shortfall}: it spans ${extentText(rasterExtent(raster))}, ` +
        `and the mesh spans ${extentText(mesh)}`,
      inDegrees
        ? `The raster seems to be in degrees: ${REPROJECT}`
        : "Fit the mesh inside the raster, or move the raster with shift: [dx, dy]",
    );
  }
  if (inDegrees) {
    const text = `the coordinates of ${spec.file} look like degrees, but are taken as metres`;
    warnings.push(source.remark(path, `${text}; if they are degrees, ${REPROJECT}.`));
  }

  const under = cellsUnder(raster, mesh);
  const holes = describeHoles(under);
  if (holes && spec.nodata === undefined) {
    throw source.error(
      path,
      `${spec.file} has ${holes}`,
      "Fill the holes with nodata: VALUE beside file, repair the raster, or move the mesh off them",
    );
  }
  if (holes) warnings.push(source.remark(path, `${spec.file} has ${holes}; filled with ${spec.nodata}.`));
  return sampler(raster, filled(under, spec.nodata));
}

/**
 * Holes just outside the mesh spoil the interpolation near its rim, so there only the cells under the
 * mesh are used, as at the raster's own edge. They also hold the filled holes.
 */
function sampler(whole: Raster, under: Raster): (x: number, y: number) => number {
  const extent = rasterExtent(under);
  return (x, y) => {
    const value = sampleRaster(whole, x, y);
    return Number.isNaN(value) ? sampleRaster(under, clamp(x, extent.x), clamp(y, extent.y)) : value;
  };
}

function transformed(raster: Raster, { scale = 1, offset = 0, shift = [0, 0] }: RasterSpec): Raster {
  const values = scale === 1 && offset === 0 ? raster.values : raster.values.map((v) => v * scale + offset);
  return { ...raster, values, x0: raster.x0 + shift[0], y0: raster.y0 + shift[1] };
}

function filled(raster: Raster, fill: number | undefined): Raster {
  if (fill === undefined) return raster;
  return { ...raster, values: raster.values.map((value) => (Number.isNaN(value) ? fill : value)) };
}

function coverShortfall(raster: Raster, mesh: Extent): string | undefined {
  const { x, y } = rasterExtent(raster);
  if (mesh.x[0] >= x[1] || mesh.x[1] <= x[0] || mesh.y[0] >= y[1] || mesh.y[1] <= y[0]) {
    return "misses the mesh";
  }
  const overhang = Math.max(
    Math.max(x[0] - mesh.x[0], mesh.x[1] - x[1]) / raster.dx,
    Math.max(y[0] - mesh.y[0], mesh.y[1] - y[1]) / raster.dy,
  );
  return overhang > EDGE_TOLERANCE ? "covers only part of the mesh" : undefined;
}

/** The part of the raster whose cells overlap the mesh. */
function cellsUnder(raster: Raster, mesh: Extent): Raster {
  const { x, y } = rasterExtent(raster);
  const [west, columns] = overlap(mesh.x, x[0], raster.dx, raster.columns);
  const [south, rows] = overlap(mesh.y, y[0], raster.dy, raster.rows);
  const values = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const start = (south + row) * raster.columns + west;
    values.set(raster.values.subarray(start, start + columns), row * columns);
  }
  const [x0, y0] = [raster.x0 + west * raster.dx, raster.y0 + south * raster.dy];
  return { ...raster, columns, rows, x0, y0, values };
}

function overlap(
  [min, max]: readonly [number, number],
  edge: number,
  size: number,
  cells: number,
): [first: number, count: number] {
  const first = clamp(Math.floor((min - edge) / size + EDGE_TOLERANCE), [0, cells - 1]);
  const end = clamp(Math.ceil((max - edge) / size - EDGE_TOLERANCE), [first + 1, cells]);
  return [first, end - first];
}

function describeHoles(raster: Raster): string | undefined {
  const first = raster.values.findIndex(Number.isNaN);
  if (first < 0) return undefined;
  const holes = raster.values.reduce((sum, value) => sum + Number(Number.isNaN(value)), 0);
  const x = raster.x0 + (first % raster.columns) * raster.dx;
  const y = raster.y0 + Math.floor(first / raster.columns) * raster.dy;
  return `${count(holes, "no-data cell")} under the mesh, the first at (${figure(x)}, ${figure(y)})`;
}

/**
 * Small cells within the range of longitude and latitude. A laboratory tank has those too, but it lies
 * at the origin and its relief is smaller than its width.
 */
function looksLikeDegrees(raster: Raster): boolean {
  const { x, y } = rasterExtent(raster);
  if (x[0] < -181 || x[1] > 361 || y[0] < -91 || y[1] > 91 || raster.dx >= 0.1) return false;
  const width = Math.max(x[1] - x[0], y[1] - y[0]);
  const gapToOrigin = Math.hypot(clamp(0, x), clamp(0, y));
  const reference = raster.values.find(Number.isFinite) ?? 0;
  return gapToOrigin > width || raster.values.some((value) => Math.abs(value - reference) > 2 * width);
}

function clamp(value: number, [min, max]: readonly [number, number]): number {
  return Math.min(Math.max(value, min), max);
}
