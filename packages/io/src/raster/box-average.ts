import { type Grid, gridPosition, heldCells, type Raster, sampleRaster } from "./raster.js";
import { Stencil, TILE, TileSums } from "./tile-sums.js";

/** The mean over a square of side `width` about a point; with no width, the value there. NaN where there is none. */
export type Sampler = (x: number, y: number, width?: number) => number;

/** For `boxAverage`. */
export interface AverageOptions {
  /**
   * Across the raster's outer half cell, "slope" (the default) carries the slope on, as suits terrain. "level"
   * holds the value, as `sampleRaster` does, so that roughness or rain never leaves the range of the cells.
   */
  readonly rim?: "slope" | "level";
}

/** One cell for the reach of interpolation, and a half for the error of an interpolated distance. */
const HOLE_MARGIN = 1.5;

/** A mean over up to `width` has the same bits in any part of a grid that holds this many cells around its point. */
export function averagingReach({ dx, dy }: Grid, width: number): number {
  return Math.ceil(width / Math.min(dx, dy) / 2 + HOLE_MARGIN) + 2 + (width > 0 ? TILE : 0);
}

/**
 * Means of the bilinear surface, from summed areas. Near the rim and near
 * no-data the box shrinks about its centre. So the mean is continuous, exact for planes, never takes in
 * no-data, and is NaN just where `sampleRaster` is.
 */
export function boxAverage(raster: Raster, { rim = "slope" }: AverageOptions = {}): Sampler {
  const { columns, rows, x0, y0, dx, dy } = raster;
  const [across, up] = [new Stencil(columns), new Stencil(rows)];
  let tables: { sums: TileSums; clearance?: Raster } | undefined;
  return (x, y, width = 0) => {
    const point = sampleRaster(raster, x, y);
    if (Number.isNaN(point)) return NaN;
    const [column, row] = [gridPosition(x, x0, dx, columns), gridPosition(y, y0, dy, rows)];
    const pastX = rim === "slope" && (column === 0 || column === columns - 1) ? (x - x0) / dx - column : 0;
    const pastY = rim === "slope" && (row === 0 || row === rows - 1) ? (y - y0) / dy - row : 0;
    if (width > 0) {
      tables ??= { sums: new TileSums(raster), clearance: distancesToHoles(raster) };
      const room = tables.clearance ? sampleRaster(tables.clearance, x, y) - HOLE_MARGIN : Infinity;
      if (room > 0) {
        across.place(column, pastX, Math.min(width / dx / 2, room));
        up.place(row, pastY, Math.min(width / dy / 2, room));
        return tables.sums.mean(across, up, point, rim === "level");
      }
    }
    if (pastX === 0 && pastY === 0) return point;
    const [edgeX, edgeY] = [x0 + column * dx, y0 + row * dy];
    const carried = (atY: number): number =>
      carry(
        sampleRaster(raster, edgeX, atY),
        sampleRaster(raster, edgeX - Math.sign(pastX) * dx, atY),
        pastX,
      );
    return carry(carried(edgeY), carried(edgeY - Math.sign(pastY) * dy), pastY);
  };
}

/** With no inner neighbour there is no slope to carry on. */
function carry(edge: number, inner: number, past: number): number {
  return Number.isNaN(inner) ? edge : edge + Math.abs(past) * (edge - inner);
}

/** In cells, with a diagonal step as long as a straight one, by a sweep each way. Undefined without no-data. */
function distancesToHoles(raster: Raster): Raster | undefined {
  const { columns, rows } = heldCells(raster);
  if (!raster.values.includes(NaN)) return undefined;
  const values = raster.values.map((value) => (Number.isNaN(value) ? 0 : columns + rows));
  for (let sweep = 0; sweep < 2; sweep++) {
    for (let at = 0; at < values.length; at++) {
      const [west, east] = [at % columns > 0 ? at - 1 : at, (at + 1) % columns > 0 ? at + 1 : at];
      const below =
        at < columns
          ? Infinity
          : Math.min(values[west - columns], values[at - columns], values[east - columns]);
      values[at] = Math.min(values[at], values[west] + 1, below + 1);
    }
    values.reverse();
  }
  return { ...raster, values };
}
