import type { CellBox, Raster, RasterFile, WindowOptions } from "@shoal/io";
import { heldCells, widened } from "@shoal/io/internal";
import type { RasterSpec } from "../schema/fields.js";
import { Holes } from "./raster-holes.js";

/** So that interpolation in a cell with data never meets a hole, even at the cell's corners. */
const RINGS_AROUND_DATA = 2;

/**
 * Reads cells, scales them and fills their holes. A fill draws on as many cells around it as it has rings, so a part is
 * read with that margin, and again with a wider one while its holes need more.
 */
export async function readCells(
  file: RasterFile,
  { part, ...options }: WindowOptions,
  { scale = 1, offset = 0, nodata }: RasterSpec,
): Promise<{ cells?: Raster; holes?: Holes }> {
  for (let rings = RINGS_AROUND_DATA; ; rings *= 8) {
    const cells = await file.read({ ...options, part: part && ((grid) => widened(part(grid), rings, grid)) });
    if (!cells) return {};
    const { values } = cells;
    for (let cell = 0; cell < values.length; cell++) values[cell] = values[cell] * scale + offset;
    const holes = Holes.of(cells);
    const isWhole = values.length === cells.columns * cells.rows;
    if (typeof nodata === "number") holes?.fill(nodata);
    else holes?.grow(nodata && isWhole ? Infinity : rings);
    if (nodata !== "nearest" || !holes || !part || isWhole || isFilled(cells, part(cells)))
      return { cells, holes };
  }
}

function isFilled(cells: Raster, { column, row, columns, rows }: CellBox): boolean {
  const held = heldCells(cells);
  for (let j = row; j < row + rows; j++) {
    const start = (j - held.row) * held.columns + column - held.column;
    if (cells.values.subarray(start, start + columns).includes(NaN)) return false;
  }
  return true;
}
