import type { Grid } from "@shoal/report";
import { valueAt, within } from "@shoal/report/internal/browser";

/** For each of `to` cells along a side, the four of `from` cells around it, with Catmull and Rom's weights. */
function stencils(from: number, to: number): { cells: Int32Array; weights: Float64Array } {
  const [cells, weights] = [new Int32Array(4 * to), new Float64Array(4 * to)];
  for (let n = 0; n < to; n++) {
    const place = ((n + 0.5) * from) / to - 0.5;
    const [cell, t] = [Math.floor(place), place - Math.floor(place)];
    const around = [-1, 0, 1, 2].map((step) => within(cell + step, 0, from - 1));
    const doubled = [
      ((2 - t) * t - 1) * t,
      (3 * t - 5) * t * t + 2,
      ((4 - 3 * t) * t + 1) * t,
      (t - 1) * t * t,
    ];
    cells.set(around, 4 * n);
    weights.set(
      doubled.map((weight) => weight / 2),
      4 * n,
    );
  }
  return { cells, weights };
}

/** A field on a finer grid of the same extent. It is cubic, since shading would show the creases of a linear one. */
export function enlarged(coarse: Grid, values: Float64Array, { columns, rows }: Grid): Float64Array {
  const [across, down] = [stencils(coarse.columns, columns), stencils(coarse.rows, rows)];
  const [fine, line] = [new Float64Array(columns * rows), new Float64Array(coarse.columns)];
  for (let row = 0; row < rows; row++) {
    line.fill(0);
    for (let k = 4 * row; k < 4 * row + 4; k++) {
      const [start, weight] = [down.cells[k] * coarse.columns, down.weights[k]];
      for (let column = 0; column < line.length; column++) line[column] += weight * values[start + column];
    }
    for (let column = 0; column < columns; column++) {
      let sum = 0;
      for (let k = 4 * column; k < 4 * column + 4; k++) sum += across.weights[k] * line[across.cells[k]];
      // Beside the mesh's edge, some of the sixteen have no value.
      fine[row * columns + column] = Number.isNaN(sum)
        ? valueAt(coarse, values, (column + 0.5) / columns, (row + 0.5) / rows)
        : sum;
    }
  }
  return fine;
}
