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
 * coarser ones, so that sampling stays a small part of its time.
 * @throws RangeError if the extent is empty or not finite.
 */
export function chooseGrids(extent: Extent, nodes = Infinity): { maps: Grid; frames: Grid } {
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
    maps: gridOf(within(10 * nodes, 100_000, MOST.mapCells)),
    frames: gridOf(within(nodes, 8000, MOST.frameCells)),
  };
}

export function within(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Reads the named values at the centre of each cell. Where `read` gives nothing they are NaN. */
export function sampleGrid<Name extends string>(
  { extent: { x, y = [0, 0] }, columns, rows }: Grid,
  names: readonly Name[],
  read: (x: number, y: number) => Readonly<Record<NoInfer<Name>, number>> | undefined,
): Record<Name, Float64Array> {
  const fields = names.map(() => new Float64Array(columns * rows).fill(NaN));
  for (let row = 0; row < rows; row++) {
    const northing = y[1] - ((row + 0.5) / rows) * (y[1] - y[0]);
    for (let column = 0; column < columns; column++) {
      const found = read(x[0] + ((column + 0.5) / columns) * (x[1] - x[0]), northing);
      for (let n = 0; found && n < names.length; n++) fields[n][row * columns + column] = found[names[n]];
    }
  }
  return Object.fromEntries(names.map((name, n) => [name, fields[n]])) as Record<Name, Float64Array>;
}
