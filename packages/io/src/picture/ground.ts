import { type Box, type Canvas, type Colour, mix, PAPER, SOFT_INK } from "./canvas.js";
import { type DepthScale, waterColours } from "./depth-scale.js";
import type { Relief } from "./relief.js";
import type { View } from "./view.js";

const LOWLAND: Colour = [219, 216, 196];
const HIGHLAND: Colour = [226, 208, 184];
const SHADE: Colour = [74, 68, 62];
const CONTOUR: Colour = [120, 98, 70];
const DEEP_SHADE: Colour = [0, 36, 90];
export const LAND = mix(LOWLAND, HIGHLAND, 0.5);

/** Paints land and water. Outside the mesh the paper stays white. */
export function drawGround(
  canvas: Canvas,
  map: Box,
  view: View,
  relief: Relief,
  scale: DepthScale | undefined,
): void {
  const { width, bed, depth } = view;
  const water = waterColours();
  const isOutside = (at: number): boolean => Number.isNaN(bed[at]);
  const isDry = (at: number): boolean => depth[at] <= 0 && !isOutside(at);
  for (let at = 0; at < bed.length; at++) {
    if (isOutside(at)) continue;
    const x = map.left + (at % width);
    const y = map.top + Math.floor(at / width);
    if (scale && depth[at] > 0) {
      const position = scale.position(depth[at]);
      // Faint enough that a colour can still be read off the legend.
      canvas.paint(x, y, lit(water(position), 0.2 * relief.light[at], DEEP_SHADE));
      canvas.paint(x, y, position < 0.6 ? DEEP_SHADE : PAPER, 0.12 * relief.contour[at]);
      const shore = neighbours(view, at, isDry);
      if (shore > 0) canvas.paint(x, y, water(0.6), 0.2 * Math.min(shore, 2));
    } else {
      canvas.paint(x, y, landColour(bed[at], relief, at));
    }
    const edge = neighbours(view, at, isOutside);
    if (edge > 0) canvas.paint(x, y, SOFT_INK, 0.35 * Math.min(edge, 2));
  }
}

export function landColour(bed: number, { range, interval, light, contour }: Relief, at: number): Colour {
  if (interval === undefined) return LAND;
  const tint = mix(LOWLAND, HIGHLAND, (bed - range[0]) / (range[1] - range[0]));
  return mix(lit(tint, 0.75 * light[at], SHADE), CONTOUR, 0.3 * contour[at]);
}

function lit(colour: Colour, light: number, shade: Colour): Colour {
  return light > 0 ? mix(colour, PAPER, 1.6 * light) : mix(colour, shade, -light);
}

/** How many of the four pixels beside this one pass the test. */
function neighbours({ width, bed }: View, at: number, test: (at: number) => boolean): number {
  const column = at % width;
  return (
    Number(column > 0 && test(at - 1)) +
    Number(column < width - 1 && test(at + 1)) +
    Number(at >= width && test(at - width)) +
    Number(at + width < bed.length && test(at + width))
  );
}
