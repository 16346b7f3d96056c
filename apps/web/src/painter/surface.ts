import type { Grid } from "@shoal/report";

/** Water on the cells of a grid. */
export interface Surface {
  readonly grid: Grid;
  /** NaN outside the mesh. */
  readonly depth: Float64Array;
  readonly level: Float64Array;
  /** On the colour scale, from 0 to 1. */
  readonly position: Float64Array;
  /** Shallower water is not drawn. */
  readonly wetDepth: number;
}

/** Calls `visit` for each of the nine cells at and around one. */
function around({ columns, rows }: Grid, cell: number, visit: (other: number) => void): void {
  const column = cell % columns;
  const row = (cell - column) / columns;
  for (let j = Math.max(row - 1, 0); j <= Math.min(row + 1, rows - 1); j++)
    for (let i = Math.max(column - 1, 0); i <= Math.min(column + 1, columns - 1); i++) visit(j * columns + i);
}

/** Gives each dry cell the mean of its wet neighbours, or NaN if it has none. With `isSmoothed`, wet cells too. */
export function carriedAshore(
  { grid, depth, wetDepth }: Surface,
  values: Float64Array,
  isSmoothed = false,
): Float64Array {
  let [sum, count] = [0, 0];
  const add = (other: number): void => {
    if (!(depth[other] > wetDepth)) return;
    sum += values[other];
    count++;
  };
  return values.map((value, cell) => {
    if (!isSmoothed && depth[cell] > wetDepth) return value;
    sum = count = 0;
    around(grid, cell, add);
    return sum / count;
  });
}

/** Depth beyond `wetDepth`, and negative on land. Between the cells, it is 0 where the water's level meets the bank. */
export function signedDepths(surface: Surface): Float64Array {
  const { depth, level, wetDepth } = surface;
  const [nearDepth, nearLevel] = [carriedAshore(surface, depth), carriedAshore(surface, level)];
  return depth.map((own, cell) => {
    if (Number.isNaN(nearDepth[cell])) return -wetDepth;
    if (own > wetDepth || Number.isNaN(own)) return nearDepth[cell] - wetDepth;
    if (own > 0) return own - wetDepth;
    const belowBank = nearLevel[cell] - level[cell];
    // A front that runs downhill has no bank to meet.
    return (belowBank < 0 ? belowBank : -nearDepth[cell] / 2) - wetDepth;
  });
}

/** From −1 to 1: how the water faces a light in the north-west. It nears the ends where its slope is `steep`. */
export function lightOn(surface: Surface, steep: number): Float64Array {
  const { grid, depth, level, wetDepth } = surface;
  const { columns, extent } = grid;
  const cellSize = (extent.x[1] - extent.x[0]) / columns;
  const rise = (cell: number, stride: number, hasBefore: boolean, hasAfter: boolean): number => {
    const before = hasBefore && depth[cell - stride] > wetDepth ? cell - stride : cell;
    const after = hasAfter && depth[cell + stride] > wetDepth ? cell + stride : cell;
    return (level[after] - level[before]) / (2 * cellSize);
  };
  const light = level.map((_, cell) => {
    if (!(depth[cell] > wetDepth)) return 0;
    const column = cell % columns;
    const facing =
      (rise(cell, 1, column > 0, column < columns - 1) + rise(cell, columns, true, true)) / steep;
    return facing / Math.sqrt(1 + facing * facing);
  });
  // Slopes jump between elements, and would show them as facets.
  return carriedAshore(surface, light, true);
}
