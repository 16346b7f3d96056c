import { type Range, rangeOf, roundUp } from "./numbers.js";
import { quantileAbove } from "./quantile.js";
import type { View } from "./view.js";

export interface Relief {
  /** Of the bed. */
  readonly range: Range;
  /** Metres between contours; undefined on a flat bed. */
  readonly interval?: number;
  /** For each pixel: 0 on level ground, positive facing the light, down to -1 in full shade. */
  readonly light: Float32Array;
  /** For each pixel, the share that a contour line covers. */
  readonly contour: Float32Array;
}

/** Heights are exaggerated until the steeper ground has this slope, whatever the size of the site. */
const SHOWN_SLOPE = 0.45;
const CONTOURS = 16;

/** Shades the bed as lit from the north-west, 45 degrees up. */
export function shadeRelief(view: View): Relief {
  const { bed } = view;
  const range = rangeOf(bed);
  const light = new Float32Array(bed.length);
  const contour = new Float32Array(bed.length);
  const height = range[1] - range[0];
  // Exaggeration would turn the round-off of a flat bed into hills.
  const roundOff = 1e-9 + 1e-7 * Math.max(-range[0], range[1]);
  if (!(height > roundOff)) return { range, light, contour };
  const { east, south, steepness } = slopes(view);
  const steep = quantileAbove(steepness, 1e-6 * height, 0.85) ?? height;
  // Plain slopes are exaggerated less, or a tilted plane would be all in shade.
  const gain = SHOWN_SLOPE / Math.max(steep, (2 * height) / Math.max(view.width, view.height));
  const interval = roundUp(height / CONTOURS);
  for (let at = 0; at < bed.length; at++) {
    const facing = 1 + gain * (east[at] + south[at]) * Math.SQRT1_2;
    light[at] = Math.max(facing / Math.sqrt(1 + (gain * steepness[at]) ** 2), 0) - 1;
    if (steepness[at] > 1e-6 * height) contour[at] = contourCover(bed[at], steepness[at], interval);
  }
  return { range, interval, light, contour };
}

/** Lines are a pixel wide, and fade where they would crowd. */
function contourCover(bed: number, steepness: number, interval: number): number {
  const pixelsAway = Math.abs(bed - interval * Math.round(bed / interval)) / steepness;
  return Math.max(1 - pixelsAway, 0) * Math.min(interval / steepness / 6, 1);
}

/** The bed's rise per pixel. */
function slopes({ width, height, bed }: View): Record<"east" | "south" | "steepness", Float64Array> {
  const [east, south, steepness] = [0, 1, 2].map(() => new Float64Array(bed.length));
  for (let at = 0; at < bed.length; at++) {
    const column = at % width;
    east[at] = rise(column > 0 ? bed[at - 1] : NaN, bed[at], column < width - 1 ? bed[at + 1] : NaN);
    south[at] = rise(
      at >= width ? bed[at - width] : NaN,
      bed[at],
      at < width * (height - 1) ? bed[at + width] : NaN,
    );
    steepness[at] = Math.sqrt(east[at] ** 2 + south[at] ** 2);
  }
  return { east, south, steepness };
}

/** A central difference, or a one-sided one at the edge of the mesh. */
function rise(before: number, here: number, after: number): number {
  if (Number.isNaN(before)) return Number.isNaN(after - here) ? 0 : after - here;
  return (Number.isNaN(after) ? here - before : (after - before) / 2) || 0;
}
