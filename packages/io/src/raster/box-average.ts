import { gridPosition, type Raster, sampleRaster } from "./raster.js";

/** The mean over a square of side `width` about a point; with no width, the value there. NaN where there is none. */
export type Sampler = (x: number, y: number, width?: number) => number;

export interface AverageOptions {
  /**
   * Across the raster's outer half cell, "slope" (the default) carries the slope on, as suits terrain. "level"
   * holds the value, as `sampleRaster` does, so that roughness or rain never leaves the range of the cells.
   */
  readonly rim?: "slope" | "level";
}

/** One cell for the reach of interpolation, and a half for the error of an interpolated distance. */
const HOLE_MARGIN = 1.5;

/**
 * Means of the bilinear surface, in constant time from a summed-area table (Crow 1984). Near the rim and near
 * no-data the box shrinks about its centre. So the mean is continuous, exact for planes, never takes in
 * no-data, and is NaN just where `sampleRaster` is.
 */
export function boxAverage(raster: Raster, { rim = "slope" }: AverageOptions = {}): Sampler {
  const { columns, rows, x0, y0, dx, dy, values } = raster;
  const reference = values.find(Number.isFinite) ?? 0;
  const [across, up] = [new Stencil(columns), new Stencil(rows)];
  let tables: { sums: Float64Array; clearance?: Raster } | undefined;
  return (x, y, width = 0) => {
    const point = sampleRaster(raster, x, y);
    if (Number.isNaN(point)) return NaN;
    const [column, row] = [gridPosition(x, x0, dx, columns), gridPosition(y, y0, dy, rows)];
    const pastX = rim === "slope" && (column === 0 || column === columns - 1) ? (x - x0) / dx - column : 0;
    const pastY = rim === "slope" && (row === 0 || row === rows - 1) ? (y - y0) / dy - row : 0;
    if (width > 0) {
      tables ??= { sums: summedAreas(raster, reference), clearance: distancesToHoles(raster) };
      const room = tables.clearance ? sampleRaster(tables.clearance, x, y) - HOLE_MARGIN : Infinity;
      if (room > 0) {
        across.place(column, pastX, Math.min(width / dx / 2, room));
        up.place(row, pastY, Math.min(width / dy / 2, room));
        return reference + weightedSum(tables.sums, across, up);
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

/** The first sampler that has a value wins; later ones fill its holes and surroundings. */
export function layered(samplers: readonly Sampler[]): Sampler {
  return (x, y, width) => {
    for (const sample of samplers) {
      const value = sample(x, y, width);
      if (!Number.isNaN(value)) return value;
    }
    return NaN;
  };
}

/** A mean along one direction, as weights on running sums. They are zero but for three at each end of the box. */
class Stencil {
  readonly indices = new Int32Array(6);
  readonly weights = new Float64Array(6);
  length = 0;

  constructor(readonly cells: number) {}

  /** `past` is how far the point lies beyond the outer centre. */
  place(centre: number, past: number, wanted: number): void {
    const last = this.cells - 1;
    const half = Math.min(wanted, centre, last - centre);
    const [low, high] = [centre - half, centre + half];
    const inner = centre === 0 ? 1 : last - 1;
    const slope = last > 0 ? Math.abs(past) : 0;
    const weightOf = (cell: number): number =>
      hatMean(cell, low, high) + (cell === centre ? slope : cell === inner ? -slope : 0);
    const [first, second] = [Math.min(Math.floor(low), Math.max(last - 1, 0)), Math.floor(high)];
    this.length = 0;
    for (let index = first; index <= Math.min(second + 2, this.cells); index++) {
      if (index > first + 2 && index < second) index = second;
      this.indices[this.length] = index;
      this.weights[this.length++] =
        (index > 0 ? weightOf(index - 1) : 0) - (index <= last ? weightOf(index) : 0);
    }
  }
}

/** The mean, from `low` to `high`, of the hat function that interpolates one cell. */
function hatMean(cell: number, low: number, high: number): number {
  if (low === high) return Math.max(0, 1 - Math.abs(low - cell));
  let area = 0;
  for (let from = cell - 1; from <= cell; from++) {
    const [start, end] = [Math.max(low, from), Math.min(high, from + 1)];
    if (end > start) area += (end - start) * (1 - Math.abs((start + end) / 2 - cell));
  }
  return area / (high - low);
}

function weightedSum(sums: Float64Array, across: Stencil, up: Stencil): number {
  let total = 0;
  for (let j = 0; j < up.length; j++) {
    const start = up.indices[j] * (across.cells + 1);
    let line = 0;
    for (let i = 0; i < across.length; i++) line += across.weights[i] * sums[start + across.indices[i]];
    total += up.weights[j] * line;
  }
  return total;
}

/** Sums over the cells west and south of each corner. Taking off `reference` keeps their digits on high ground. */
function summedAreas({ columns, rows, values }: Raster, reference: number): Float64Array {
  const sums = new Float64Array((columns + 1) * (rows + 1));
  for (let row = 0; row < rows; row++) {
    let line = 0;
    for (let column = 0; column < columns; column++) {
      line += values[row * columns + column] - reference || 0;
      const below = row * (columns + 1) + column + 1;
      sums[below + columns + 1] = sums[below] + line;
    }
  }
  return sums;
}

/** In cells, with a diagonal step as long as a straight one, by a sweep each way. Undefined without no-data. */
function distancesToHoles(raster: Raster): Raster | undefined {
  const { columns, rows } = raster;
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
