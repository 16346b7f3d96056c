import { landColour, type Range, shadeRelief } from "@shoal/io/picture";
import type { Grid } from "../grids.js";
import type { Layers } from "../packing.js";
import type { ColourScale } from "./colour-scales.js";

/** The shaded bed, on which fields are painted. */
export class Terrain {
  readonly extent: { readonly x: Range; readonly y: Range };
  readonly columns: number;
  readonly rows: number;
  /** Metres between contours; undefined on a flat bed. */
  readonly interval?: number;
  private readonly light: Float32Array;
  private readonly land: Uint8ClampedArray;

  constructor(
    { extent: { x, y = [0, 1] }, columns, rows }: Grid,
    readonly bed: Float64Array,
  ) {
    [this.extent, this.columns, this.rows] = [{ x, y }, columns, rows];
    const view = {
      extent: this.extent,
      width: columns,
      height: rows,
      stretch: { x: 1, y: 1 },
      bed,
      depth: bed,
    };
    const relief = shadeRelief(view);
    [this.interval, this.light] = [relief.interval, relief.light];
    this.land = new Uint8ClampedArray(4 * bed.length);
    for (let at = 0; at < bed.length; at++) {
      if (!Number.isNaN(bed[at])) this.land.set([...landColour(bed[at], relief, at), 255], 4 * at);
    }
  }

  paint(values?: Float64Array, scale?: ColourScale): ImageData {
    const pixels = this.land.slice();
    for (let at = 0; values && scale && at < values.length; at++) {
      if (Number.isNaN(values[at] + this.bed[at])) continue;
      const colour = scale.colour(scale.position(values[at]));
      // Faint enough that a colour can still be read off the legend.
      const shade = 1 + 0.14 * this.light[at];
      for (let channel = 0; channel < 3; channel++) pixels[4 * at + channel] = shade * colour[channel];
    }
    return new ImageData(pixels, this.columns, this.rows);
  }

  /** A coarser field on this grid: linear between wet cells, and dry where they have under half the weight. */
  refine({ columns, rows }: Layers, coarse: Float64Array): Float64Array {
    const fine = new Float64Array(this.bed.length);
    const place = (index: number, fineCount: number, count: number): number =>
      Math.min(Math.max(((index + 0.5) * count) / fineCount - 0.5, 0), count - 1);
    for (let at = 0; at < fine.length; at++) {
      const x = place(at % this.columns, this.columns, columns);
      const y = place(Math.floor(at / this.columns), this.rows, rows);
      const [column, row] = [Math.floor(x), Math.floor(y)];
      let [sum, weights] = [0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const weight = (corner & 1 ? x - column : 1 - x + column) * (corner & 2 ? y - row : 1 - y + row);
        const value = weight > 0 ? coarse[(row + (corner >> 1)) * columns + column + (corner & 1)] : NaN;
        if (Number.isNaN(value)) continue;
        sum += weight * value;
        weights += weight;
      }
      fine[at] = weights >= 0.5 ? sum / weights : NaN;
    }
    return fine;
  }
}
