import { interpolateBlues } from "d3-scale-chromatic";
import type { Colour } from "./canvas.js";
import { formatLength, formatMultiple, MILLIMETRES_BELOW, multiples, rangeOf, roundUp } from "./numbers.js";
import { quantileAbove } from "./quantile.js";

export interface DepthScale {
  readonly caption: string;
  readonly deepest: number;
  /** Where a depth lies on the scale, from 0 to 1. */
  readonly position: (depth: number) => number;
  readonly ticks: readonly { readonly depth: number; readonly label: string }[];
}

/** Beyond this ratio of greatest to median depth, a linear scale gives most of the water one colour. */
const WIDE_RANGE = 25;
const MOST_DECADES = 4;

/** The palest blues are left out, so that the shallowest water stands out from land. */
const PALEST = 0.24;

/** ColorBrewer's Blues darken steadily, so their order survives every kind of colour blindness. */
export function waterColours(): (position: number) => Colour {
  const colours = Array.from({ length: 256 }, (_, index): Colour => {
    const css = interpolateBlues(PALEST + ((1 - PALEST) * index) / 255);
    const [red, green, blue] = css.slice("rgb(".length, -1).split(",").map(Number);
    return [red, green, blue];
  });
  return (position) => colours[Math.round(255 * position)];
}

/** A scale that reaches the deepest water, or undefined if all is dry. */
export function chooseDepthScale(depths: Float64Array, quantity = "Greatest depth"): DepthScale | undefined {
  const median = quantileAbove(depths, 0, 0.5);
  if (median === undefined) return undefined;
  const [, deepest] = rangeOf(depths);
  if (deepest <= WIDE_RANGE * median) return linearScale(deepest, quantity);
  return logarithmicScale(quantileAbove(depths, 0, 0.1) ?? median, deepest, quantity);
}

function linearScale(deepest: number, quantity: string): DepthScale {
  // Water thinner than a micrometre is round-off, and gets the palest colour.
  const reach = Math.max(deepest, 1e-6);
  const step = roundUp(reach / 9);
  const top = step * Math.ceil(reach / step - 1e-6);
  const [unit, perMetre] = deepest < MILLIMETRES_BELOW ? ["mm", 1000] : ["m", 1];
  return {
    caption: `${quantity} (${unit})`,
    deepest,
    position: (depth) => Math.min(depth / top, 1),
    ticks: multiples([0, top], step).map((depth) => ({
      depth,
      label: formatMultiple(depth * perMetre, step * perMetre),
    })),
  };
}

function logarithmicScale(shallow: number, deepest: number, quantity: string): DepthScale {
  const top = roundUp(deepest);
  const highest = Math.floor(Math.log10(top) + 1e-9);
  const lowest = Math.max(Math.floor(Math.log10(shallow)), highest - MOST_DECADES);
  const position = (depth: number): number =>
    Math.min(Math.max((Math.log10(depth) - lowest) / (Math.log10(top) - lowest), 0), 1);
  const decades = multiples([lowest, highest], 1).map((power) => 10 ** power);
  const depths = position(10 ** highest) < 0.9 ? [...decades, top] : decades;
  return {
    caption: `${quantity} (logarithmic scale)`,
    deepest,
    position,
    ticks: depths.map((depth, index) => ({
      depth,
      label: `${index === 0 ? "≤ " : ""}${formatLength(depth)}`,
    })),
  };
}
