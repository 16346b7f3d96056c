import { FormatError } from "../format-error.js";
import { allocateCells } from "./limits.js";
import type { Raster } from "./raster.js";
import { gridOf, type StoredAxis } from "./stored-grid.js";

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly lines: Int32Array;
}

/** In cells: forgives coordinates that were printed with few digits. */
const OFF_GRID = 0.05;
/** Rounded coordinates put any scatter on some fine grid, but leave nearly all of it empty. */
const MOST_CELLS_A_POINT = 50;
const GRID_THEM = "Scattered points must be gridded first, for example with gdal_grid.";

/** The regular grid that the points lie on, in any order, with no-data where there is no point. */
export function gridOfPoints({ x, y, z, lines }: Points, file: string): Raster {
  const grid = gridOf({ x: fitAxis(x, "x", file), y: fitAxis(y, "y", file) });
  const { columns, rows, x0, y0, dx, dy } = grid;
  if (!(columns * rows <= MOST_CELLS_A_POINT * z.length)) {
    const problem = `the ${z.length} points are scattered: a grid through them would need ${columns} by ${rows} cells`;
    throw new FormatError(file, undefined, problem, GRID_THEM);
  }
  const values = allocateCells(file, columns * rows).fill(Infinity);
  z.forEach((value, point) => {
    const [column, row] = [(x[point] - x0) / dx, (y[point] - y0) / dy];
    const at = Math.round(row) * columns + Math.round(column);
    if (Math.max(Math.abs(column - Math.round(column)), Math.abs(row - Math.round(row))) > OFF_GRID) {
      const problem = `the points are scattered: (${x[point]}, ${y[point]}) is off a regular grid`;
      throw new FormatError(file, lines[point], problem, GRID_THEM);
    }
    if (values[at] !== Infinity && !Object.is(values[at], value)) {
      const problem = `(${x[point]}, ${y[point]}) is given twice, with the values ${values[at]} and ${value}`;
      throw new FormatError(file, lines[point], problem, "Keep one of the two rows.");
    }
    values[at] = value;
  });
  for (let at = 0; at < values.length; at++) if (values[at] === Infinity) values[at] = NaN;
  return { ...grid, values };
}

function fitAxis(coordinates: Float64Array, name: string, file: string): StoredAxis {
  const sorted = coordinates.slice().sort();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const roundOff = 1e-12 * Math.max(Math.abs(first), Math.abs(last));
  const gaps: number[] = [];
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] - sorted[at - 1] > roundOff) gaps.push(sorted[at] - sorted[at - 1]);
  }
  if (gaps.length === 0) {
    throw new FormatError(
      file,
      undefined,
      `all points have the same ${name}`,
      "Give a grid of 2 by 2 points or more.",
    );
  }
  // The mean of the shortest gaps is free of the rounding in each.
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const single = gaps.filter((gap) => gap < 1.5 * least);
  const size = single.reduce((a, b) => a + b) / single.length;
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / size), 0);
  return { count: steps + 1, first, step: (last - first) / steps };
}
