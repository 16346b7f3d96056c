import type { Extent } from "@shoal/mesh";
import { type Range, roundUp } from "./numbers.js";

/** The bed and the depth at many points. A bed of NaN is off the map, and a depth of 0 is dry. */
export type GroundSampler = (
  x: Float64Array,
  y: Float64Array,
) => { readonly bed: ArrayLike<number>; readonly depth: ArrayLike<number> };

/** The ground as pixels, north row first. */
export interface View {
  readonly extent: Extent;
  readonly width: number;
  readonly height: number;
  /** How many times each axis is stretched; 1 is true to scale. */
  readonly stretch: { readonly x: number; readonly y: number };
  /** NaN outside the mesh. */
  readonly bed: Float64Array;
  readonly depth: Float64Array;
}

const LONG_SIDE = 1000;
const THINNEST_TRUE_SIDE = 100;
const STRETCHED_SIDE = 160;
const PIXELS_AT_ONCE = 2 ** 16;

export function span([low, high]: Range): number {
  return high - low;
}

/** Sizes the map and samples the centre of each pixel. */
export function sampleView(extent: Extent, sample: GroundSampler): View {
  const spans = [span(extent.x), span(extent.y)];
  if (!spans.every((length) => length > 0 && length < Infinity)) {
    throw new RangeError(`A map needs finite, increasing ranges, not x [${extent.x}] and y [${extent.y}].`);
  }
  const sides = spans.map((length) => (LONG_SIDE * length) / Math.max(...spans));
  const stretch = sides.map((side) => (side >= THINNEST_TRUE_SIDE ? 1 : roundUp(STRETCHED_SIDE / side)));
  const [width, height] = sides.map((side, axis) => Math.round(side * stretch[axis]));
  const bed = new Float64Array(width * height).fill(NaN);
  const depth = new Float64Array(width * height);
  for (let first = 0; first < bed.length; first += PIXELS_AT_ONCE) {
    const count = Math.min(PIXELS_AT_ONCE, bed.length - first);
    const [x, y] = [new Float64Array(count), new Float64Array(count)];
    for (let n = 0; n < count; n++) {
      x[n] = extent.x[0] + ((((first + n) % width) + 0.5) / width) * spans[0];
      y[n] = extent.y[1] - ((Math.floor((first + n) / width) + 0.5) / height) * spans[1];
    }
    const found = sample(x, y);
    for (let n = 0; n < count; n++) {
      if (Number.isNaN(found.bed[n])) continue;
      if (!Number.isFinite(found.bed[n] + found.depth[n]))
        throw new RangeError(
          `Cannot draw bed ${found.bed[n]} and depth ${found.depth[n]} at (${x[n]}, ${y[n]}).`,
        );
      bed[first + n] = found.bed[n];
      depth[first + n] = found.depth[n];
    }
  }
  return { extent, width, height, stretch: { x: stretch[0], y: stretch[1] }, bed, depth };
}

/** Pixels from the map's left edge. */
export function pixelX({ extent, width }: View, x: number): number {
  return (width * (x - extent.x[0])) / span(extent.x);
}

/** Pixels from the map's top edge. */
export function pixelY({ extent, height }: View, y: number): number {
  return (height * (extent.y[1] - y)) / span(extent.y);
}
