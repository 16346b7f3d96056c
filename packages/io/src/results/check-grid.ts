import type { Grid } from "../raster/raster.js";

export function checkGrid({ columns, rows, x0, y0, dx, dy }: Grid): void {
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0)) {
    throw new RangeError(`A map needs whole numbers of columns and rows, from 1, not ${columns} by ${rows}.`);
  }
  if (![x0, y0, dx, dy].every(Number.isFinite) || dx <= 0 || dy <= 0) {
    throw new RangeError(
      `A map needs a finite origin and positive cells, not (${x0}, ${y0}) and ${dx} by ${dy}.`,
    );
  }
}
