import type { Crs, Extent, Point } from "../crs/crs.js";
import type { PointMap } from "../crs/projection.js";
import { crsTransform, sameCrs, transformExtent } from "../crs/transform.js";
import { type AverageOptions, averagingReach, boxAverage, type Sampler } from "./box-average.js";
import type { RasterFile } from "./open.js";
import { type CellBox, type Grid, type Raster, rasterExtent, widened } from "./raster.js";

/** Places and lengths are all in the site's coordinates. */
export interface SiteOptions extends AverageOptions {
  readonly extent: Extent;
  /** Reads only what this part of the extent needs. Values in it have the same bits as when all is read. */
  readonly part?: Extent;
  /** The site's system. If it or the raster's is absent, the two are taken to be the same. */
  readonly crs?: Crs;
  /** Moves the raster over the site. */
  readonly shift?: Point;
  /** Finer cells are averaged to about this size as they are read. */
  readonly cellSize?: number;
  /** The widest box that will be asked for, so that the window reaches far enough. */
  readonly widest?: number;
  /** The index into the raster's `times`. */
  readonly slice?: number;
}

/** The image of a part's sides may bulge between the points that measure it, by less than this share of its size. */
const BULGE = 0.01;

/** A raster as a site sees it. */
export interface SiteRaster {
  /** NaN outside the window, and at no-data. Outside a `part`, it means nothing. */
  readonly sample: Sampler;
  /** The cells that were read, in the raster's coordinates. Absent if the raster misses the site. */
  readonly window?: Raster;
  /** From the raster's coordinates to the site's. */
  readonly toSite: PointMap;
  /** The reverse. */
  readonly toRaster: PointMap;
  /** Those of the transform between the two systems. */
  readonly warnings: readonly string[];
}

/**
 * Reads what a site needs of a raster, and samples it in the site's coordinates.
 * @throws FormatError
 */
export async function rasterOnSite(file: RasterFile, options: SiteOptions): Promise<SiteRaster> {
  const { extent, part, cellSize = 0, widest = 0, slice } = options;
  const { toRaster, toSite, warnings } = placement(file, options);
  const grown = ([low, high]: Point): Point => [low - widest / 2, high + widest / 2];
  const [sx, sy] = lengthScale(toRaster, extent);
  // Degrees of longitude and latitude differ in length, so each direction is stretched to the site's unit.
  const stretched = <Cells extends Grid>(grid: Cells): Cells => ({
    ...grid,
    x0: grid.x0 / sx,
    dx: grid.dx / sx,
    y0: grid.y0 / sy,
    dy: grid.dy / sy,
  });
  const window = await file.read({
    extent: transformExtent(toRaster, { x: grown(extent.x), y: grown(extent.y) }),
    cellSize: cellSize * Math.min(sx, sy),
    slice,
    part:
      part &&
      ((grid) =>
        widened(
          cellsUnder(grid, transformExtent(toRaster, part)),
          averagingReach(stretched(grid), widest),
          grid,
        )),
  });
  if (!window) return { sample: () => NaN, toSite, toRaster, warnings };
  const average = boxAverage(stretched(window), options);
  const sample: Sampler = (x, y, width) => {
    const [u, v] = toRaster(x, y);
    return average(u / sx, v / sy, width);
  };
  return { sample, window, toSite, toRaster, warnings };
}

/** None if the extent misses the grid by more than a cell. */
function cellsUnder(grid: Grid, extent: Extent): CellBox {
  const corner = rasterExtent(grid);
  const bulge = BULGE * Math.max(extent.x[1] - extent.x[0], extent.y[1] - extent.y[0]);
  const along = (axis: "x" | "y", step: number, count: number): Point => {
    const [low, high] = extent[axis].map((end) => end - corner[axis][0]);
    const first = Math.max(Math.floor((low - bulge) / step) - 1, 0);
    return [first, Math.max(Math.min(Math.ceil((high + bulge) / step) + 1, count) - first, 0)];
  };
  const [[column, columns], [row, rows]] = [
    along("x", grid.dx, grid.columns),
    along("y", grid.dy, grid.rows),
  ];
  return { column, row, columns, rows };
}

function placement(
  file: RasterFile,
  { crs, shift = [0, 0] }: SiteOptions,
): Pick<SiteRaster, "toRaster" | "toSite" | "warnings"> {
  const same: PointMap = (x, y) => [x, y];
  const { forward, inverse, warnings } =
    crs && file.crs && !sameCrs(crs, file.crs)
      ? crsTransform(crs, file.crs, file.name)
      : { forward: same, inverse: same, warnings: [] };
  const middle = (file.extent.x[0] + file.extent.x[1]) / 2;
  // Longitudes may run from 0 to 360, or across the date line.
  const wraps = crs !== undefined && file.crs?.isGeographic;
  return {
    warnings,
    toRaster(x, y) {
      const [u, v] = forward(x - shift[0], y - shift[1]);
      return [wraps ? u + 360 * Math.round((middle - u) / 360) : u, v];
    },
    toSite(u, v) {
      const [x, y] = inverse(u, v);
      return [x + shift[0], y + shift[1]];
    },
  };
}

/** How many of the raster's units, along each of its directions, make one of the site's. */
function lengthScale(toRaster: PointMap, { x, y }: Extent): Point {
  const step = Math.max(x[1] - x[0], y[1] - y[0]) / 100 || 1;
  const [midX, midY] = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];
  const [here, east, north] = [
    toRaster(midX, midY),
    toRaster(midX + step, midY),
    toRaster(midX, midY + step),
  ];
  const along = (axis: number): number => {
    const scale = Math.hypot(east[axis] - here[axis], north[axis] - here[axis]) / step;
    return Math.abs(scale - 1) > 1e-6 ? scale : 1;
  };
  return [along(0), along(1)];
}
