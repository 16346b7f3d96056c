import { CAPTION_TEXT, drawTickBelow, TICK_TEXT } from "./axes.js";
import { type Box, type Canvas, SOFT_INK } from "./canvas.js";
import { type DepthScale, waterColours } from "./depth-scale.js";
import { LAND } from "./ground.js";
import { drawText } from "./text.js";

export const LEGEND_HEIGHT = 80;

const SWATCH = { width: 40, height: 16 };
const BAR_WIDTH = 480;

/** The colour of dry land, then the depth scale. */
export function drawLegend(canvas: Canvas, left: number, top: number, scale: DepthScale | undefined): void {
  const swatch: Box = { left, top: top + 24, ...SWATCH };
  drawText(canvas, scale?.caption ?? "No water on the map", [left, top + 14], CAPTION_TEXT);
  canvas.fillBox(swatch, LAND);
  canvas.frame(swatch, SOFT_INK);
  drawText(canvas, "dry", [left + swatch.width / 2, swatch.top + swatch.height + 23], TICK_TEXT, 0.5);
  if (!scale) return;
  const bar: Box = { ...swatch, left: left + swatch.width + 40, width: BAR_WIDTH };
  const water = waterColours();
  for (let offset = 0; offset < bar.width; offset++) {
    canvas.fillBox({ ...bar, left: bar.left + offset, width: 1 }, water((offset + 0.5) / bar.width));
  }
  canvas.frame(bar, SOFT_INK);
  for (const { depth, label } of scale.ticks)
    drawTickBelow(canvas, bar, scale.position(depth) * bar.width, label);
}
