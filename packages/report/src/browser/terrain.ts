import { landColour, type Range, shadeRelief } from "@shoal/io/internal/drawing";
import { type Grid, valueAt } from "../grids.js";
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

  /** A coarser field on this grid. */
  refine(grid: Layers, coarse: Float64Array): Float64Array {
    const { columns, rows } = this;
    return this.bed.map((_, at) =>
      valueAt(grid, coarse, ((at % columns) + 0.5) / columns, (Math.floor(at / columns) + 0.5) / rows),
    );
  }
}
