import { FormatError } from "../format-error.js";

const MOST_CELLS_A_SIDE = 10_000_000;
/** 2 GB of doubles. */
const MOST_CELLS_HELD = 250_000_000;
/** About an hour of decoding. */
export const MOST_CELLS_SCANNED = 100_000_000_000;

export function checkLimit(file: string, count: number, most: number, what: string, remedy: string): void {
  if (count <= most) return;
  const [found, limit] = [count, most].map((number) => number.toLocaleString("en"));
  throw new FormatError(file, undefined, `${found} ${what} are over the limit of ${limit}`, remedy);
}

export const CROP = "Crop the grid to the site, or coarsen it.";

export function checkSide(file: string, cells: number): void {
  checkLimit(file, cells, MOST_CELLS_A_SIDE, "cells along one side", CROP);
}

export function allocateCells(file: string, count: number): Float64Array {
  checkLimit(file, count, MOST_CELLS_HELD, "cells to hold in memory", CROP);
  try {
    return new Float64Array(count);
  } catch {
    throw new FormatError(file, undefined, `there is not enough memory for ${count} cells`, CROP);
  }
}
