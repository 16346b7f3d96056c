import type { Point } from "../crs/crs.js";
import type { PointMap } from "../crs/projection.js";
import type { Grid } from "../raster/raster.js";
import { utf8 } from "./bytes.js";
import { checkGrid } from "./check-grid.js";
import { type Sink, writeAnew } from "./sink.js";
import { plainText } from "./text.js";

/** Depths on a grid, of which to trace the flooded part. */
export interface FloodOutline {
  readonly grid: Grid;
  /** Row by row from the south, each from the west. NaN is dry. */
  readonly depths: ArrayLike<number>;
  /** The least depth that counts as flooded. */
  readonly threshold: number;
  /** To longitude and latitude on WGS 84. Without it, the grid's own coordinates are written, in metres. */
  readonly toLongitudeLatitude?: PointMap;
  readonly title?: string;
}

const FORMAT_VERSION = 1;
/** In cells. Keeping this far from every centre stops rings from touching where a depth equals the threshold. */
const CLEARANCE = 0.01;
/** In cells: far finer than the clearance, so that rounding cannot make rings cross. */
const RESOLUTION = 1e-4;
/** GeoJSON has only longitude and latitude. This member of its 2008 form tells GDAL that these are not. */
const LOCAL_CRS = { type: "name", properties: { name: 'LOCAL_CS["Local",UNIT["metre",1]]' } };

/** Writes GeoJSON with one polygon for each separate body of water. */
export async function writeFloodOutline(sink: Sink, outline: FloodOutline): Promise<void> {
  const { grid, depths, threshold, title, toLongitudeLatitude } = outline;
  checkGrid(grid);
  if (depths.length !== grid.columns * grid.rows) {
    throw new RangeError(`There are ${depths.length} depths for ${grid.columns} by ${grid.rows} cells.`);
  }
  if (!Number.isFinite(threshold)) throw new RangeError(`The threshold must be finite, not ${threshold}.`);
  const { contours } = await import("d3-contour");
  const { coordinates } = contours()
    .size([grid.columns, grid.rows])
    .smooth(false)
    .contour(depths as number[], threshold);
  const place = placing(outline);
  const features = coordinates.map((rings) => {
    const polygon = rings.map((ring, index) => {
      const positions = ring.map(([u, v]) => place(crossing(outline, u - 0.5, v - 0.5)));
      return isAnticlockwise(positions) === (index === 0) ? positions : positions.reverse();
    });
    const geometry = { type: "Polygon", coordinates: polygon };
    return JSON.stringify({ type: "Feature", properties: { threshold }, geometry });
  });
  const members = JSON.stringify({
    type: "FeatureCollection",
    shoal_format: FORMAT_VERSION,
    description: title && plainText(title),
    crs: toLongitudeLatitude ? undefined : LOCAL_CRS,
  });
  await writeAnew(sink, [utf8(`${members.slice(0, -1)},"features":[\n${features.join(",\n")}\n]}\n`)]);
}

/** Moves the point midway between two centres to where the depth is the threshold, if both have a depth. */
function crossing({ grid, depths, threshold }: FloodOutline, column: number, row: number): Point {
  const depthAt = (i: number, j: number): number =>
    i >= 0 && i < grid.columns && j >= 0 && j < grid.rows ? depths[j * grid.columns + i] : NaN;
  const [west, south, east, north] = [Math.floor(column), Math.floor(row), Math.ceil(column), Math.ceil(row)];
  const [from, to] = [depthAt(west, south), depthAt(east, north)];
  if (!Number.isFinite(to - from)) return [column, row];
  const share = Math.min(Math.max((threshold - from) / (to - from), CLEARANCE), 1 - CLEARANCE);
  return [west + share * (east - west), south + share * (north - south)];
}

/** From a column and row to the rounded coordinates that are written. */
function placing({ grid, toLongitudeLatitude }: FloodOutline): (cell: Point) => Point {
  const project = (column: number, row: number): Point => {
    const [x, y] = [grid.x0 + column * grid.dx, grid.y0 + row * grid.dy];
    if (!toLongitudeLatitude) return [x, y];
    const image = toLongitudeLatitude(x, y);
    if (Number.isFinite(image[0]) && Math.abs(image[1]) <= 90) return image;
    throw new RangeError(
      `The point (${x}, ${y}) has no longitude and latitude. Check the coordinate system.`,
    );
  };
  const [i, j] = [(grid.columns - 1) / 2, (grid.rows - 1) / 2];
  const middle = project(i, j);
  // Longitudes run on past 180 degrees, since a jump would turn a ring inside out.
  const unwrapped = (column: number, row: number): Point => {
    const [x, y] = project(column, row);
    return [toLongitudeLatitude ? x - 360 * Math.round((x - middle[0]) / 360) : x, y];
  };
  const sides = [unwrapped(i + 1, j), unwrapped(i, j + 1)].map(([x, y]) =>
    Math.hypot(x - middle[0], y - middle[1]),
  );
  const scale = 10 ** Math.max(0, Math.ceil(-Math.log10(RESOLUTION * Math.min(...sides))));
  return ([column, row]) => {
    const [x, y] = unwrapped(column, row);
    return [Math.round(x * scale) / scale, Math.round(y * scale) / scale];
  };
}

function isAnticlockwise(ring: readonly Point[]): boolean {
  const [x0, y0] = ring[0];
  let twiceArea = 0;
  for (let at = 2; at < ring.length; at++) {
    twiceArea += (ring[at - 1][0] - x0) * (ring[at][1] - y0) - (ring[at][0] - x0) * (ring[at - 1][1] - y0);
  }
  return twiceArea > 0;
}
