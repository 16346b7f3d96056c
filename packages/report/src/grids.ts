import { MOST } from "./limits.js";

/** In one dimension there is no y. */
export interface Extent {
  readonly x: readonly [number, number];
  readonly y?: readonly [number, number];
}

/** Equal cells that cover the extent. Values belong to their centres, and run west to east, north row first. */
export interface Grid {
  readonly extent: Extent;
  readonly columns: number;
  readonly rows: number;
}

/** Columns over rows. A domain beyond these shapes is stretched, so that its short side can be seen. */
const [TALLEST, WIDEST] = [1 / 4, 8];

/**
 * The grids to sample the maps and the frames on. Given the mesh's number of `nodes`, a small run gets
 * coarser ones, so that sampling stays a small part of its time. `frameCells` is as many as a frame can afford.
 * @throws RangeError if the extent is empty or not finite.
 */
export function chooseGrids(
  extent: Extent,
  nodes = Infinity,
  frameCells = Infinity,
): { maps: Grid; frames: Grid } {
  const [width, height] = [extent.x, extent.y ?? [0, 1]].map(([low, high]) => high - low);
  if (![width, height].every((length) => length > 0 && length < Infinity)) {
    throw new RangeError(`A report needs finite, increasing ranges, not ${JSON.stringify(extent)}.`);
  }
  if (!extent.y) {
    const line = { extent, columns: within(2 * nodes, 200, MOST.profilePoints), rows: 1 };
    return { maps: line, frames: line };
  }
  const shape = within(width / height, TALLEST, WIDEST);
  const gridOf = (cells: number): Grid => ({
    extent,
    columns: Math.floor(Math.sqrt(cells * shape)),
    rows: Math.floor(Math.sqrt(cells / shape)),
  });
  return {
    maps: gridOf(within(10 * nodes, 60_000, MOST.mapCells)),
    frames: gridOf(within(Math.min(2 * nodes, frameCells), 2500, MOST.frameCells)),
  };
}

export function within(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** In the order of a grid's values. In one dimension there is no y. */
export function cellCentres({ extent: { x, y }, columns, rows }: Grid): {
  x: Float64Array;
  y?: Float64Array;
} {
  const each = (centre: (cell: number) => number): Float64Array =>
    new Float64Array(columns * rows).map((_, cell) => centre(cell));
  return {
    x: each((cell) => x[0] + (((cell % columns) + 0.5) / columns) * (x[1] - x[0])),
    y: y && each((cell) => y[1] - ((Math.floor(cell / columns) + 0.5) / rows) * (y[1] - y[0])),
  };
}

/**
 * At shares of the grid's width and height from its north-west corner: linear between the cells that have a value,
 * and NaN where they have under half the weight.
 */
export function valueAt(
  { columns, rows }: Omit<Grid, "extent">,
  values: ArrayLike<number>,
  across: number,
  down: number,
): number {
  const x = within(across * columns - 0.5, 0, columns - 1);
  const y = within(down * rows - 0.5, 0, rows - 1);
  const column = Math.floor(x);
  const row = Math.floor(y);
  let sum = 0;
  let weights = 0;
  for (let corner = 0; corner < 4; corner++) {
    const weight = (corner & 1 ? x - column : 1 - x + column) * (corner & 2 ? y - row : 1 - y + row);
    const value = weight > 0 ? values[(row + (corner >> 1)) * columns + column + (corner & 1)] : NaN;
    if (Number.isNaN(value)) continue;
    sum += weight * value;
    weights += weight;
  }
  return weights >= 0.5 ? sum / weights : NaN;
}
