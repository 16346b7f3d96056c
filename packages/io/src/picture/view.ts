import { type Range, roundUp } from "./numbers.js";

export interface Extent {
  readonly x: Range;
  readonly y: Range;
}

export type Sampler = (x: number, y: number) => { bed: number; depth: number } | undefined;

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

export function span([low, high]: Range): number {
  return high - low;
}

/** Sizes the map and samples the centre of each pixel. */
export function sampleView(extent: Extent, sample: Sampler): View {
  const spans = [span(extent.x), span(extent.y)];
  if (!spans.every((length) => length > 0 && length < Infinity)) {
    throw new RangeError(`A map needs finite, increasing ranges, not x [${extent.x}] and y [${extent.y}].`);
  }
  const sides = spans.map((length) => (LONG_SIDE * length) / Math.max(...spans));
  const stretch = sides.map((side) => (side >= THINNEST_TRUE_SIDE ? 1 : roundUp(STRETCHED_SIDE / side)));
  const [width, height] = sides.map((side, axis) => Math.round(side * stretch[axis]));
  const bed = new Float64Array(width * height).fill(NaN);
  const depth = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    const y = extent.y[1] - ((row + 0.5) / height) * spans[1];
    for (let column = 0; column < width; column++) {
      const x = extent.x[0] + ((column + 0.5) / width) * spans[0];
      const found = sample(x, y);
      if (!found) continue;
      if (!Number.isFinite(found.bed + found.depth)) {
        throw new RangeError(`Cannot draw bed ${found.bed} and depth ${found.depth} at (${x}, ${y}).`);
      }
      bed[row * width + column] = found.bed;
      depth[row * width + column] = found.depth;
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
