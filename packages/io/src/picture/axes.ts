import { type Box, type Canvas, INK, SOFT_INK } from "./canvas.js";
import { formatMultiple, multiples, type Range, roundUp } from "./numbers.js";
import { drawText, type TextStyle, textWidth } from "./text.js";
import { pixelX, pixelY, span, type View } from "./view.js";

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export const TICK_TEXT: TextStyle = { size: 15, colour: INK };
export const CAPTION_TEXT: TextStyle = { size: 15, colour: INK, bold: true };
export const TICK_LENGTH = 6;

/** What the axes take above and below the map. */
export const AXES_ABOVE = 32;
export const AXES_BELOW = 66;

function ticksOf(range: Range, step: number): Tick[] {
  return multiples(range, step).map((value) => ({ value, label: formatMultiple(value, step) }));
}

export function widest(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label, TICK_TEXT)));
}

/** At most ten steps, and far enough apart for their labels. */
export function chooseTicks(range: Range, pixels: number, room: (ticks: Tick[]) => number): Tick[] {
  let step = roundUp(span(range) / 10);
  let ticks = ticksOf(range, step);
  while ((pixels * step) / span(range) < room(ticks)) {
    step = roundUp(1.5 * step);
    const fewer = ticksOf(range, step);
    if (fewer.length === 0) return ticks.slice(0, 1);
    ticks = fewer;
  }
  return ticks;
}

function xTicks({ extent, width }: View): Tick[] {
  return chooseTicks(extent.x, width, (ticks) => widest(ticks) + 22);
}

function yTicks({ extent, height }: View): Tick[] {
  return chooseTicks(extent.y, height, () => 36);
}

/** What the labels take left of the map. */
export function axesLeft(view: View): number {
  return Math.ceil(Math.max(widest(yTicks(view)) + TICK_LENGTH + 6, widest(xTicks(view)) / 2));
}

export function drawAxes(canvas: Canvas, map: Box, view: View): void {
  const bottom = map.top + map.height;
  canvas.frame(map, SOFT_INK);
  for (const { value, label } of xTicks(view)) {
    drawTickBelow(canvas, map, pixelX(view, value), label);
  }
  for (const { value, label } of yTicks(view)) {
    drawTickLeft(canvas, map, pixelY(view, value), label);
  }
  drawText(canvas, caption("x", view.stretch.x), [map.left + map.width / 2, bottom + 48], CAPTION_TEXT, 0.5);
  drawText(canvas, caption("y", view.stretch.y), [map.left - axesLeft(view), map.top - 15], CAPTION_TEXT);
}

/** A tick and its label under a framed box, `offset` pixels from its left edge. */
export function drawTickBelow(canvas: Canvas, box: Box, offset: number, label: string): void {
  const [left, top] = [box.left + tickPixel(offset, box.width), box.top + box.height];
  canvas.fillBox({ left, top, width: 1, height: TICK_LENGTH }, SOFT_INK);
  drawText(canvas, label, [left + 0.5, top + TICK_LENGTH + 17], TICK_TEXT, 0.5);
}

/** The same on the left, `offset` pixels from the top edge. */
export function drawTickLeft(canvas: Canvas, box: Box, offset: number, label: string): void {
  const top = box.top + tickPixel(offset, box.height);
  canvas.fillBox({ left: box.left - TICK_LENGTH, top, width: TICK_LENGTH, height: 1 }, SOFT_INK);
  drawText(canvas, label, [box.left - TICK_LENGTH - 5, top + 6], TICK_TEXT, 1);
}

/** A tick at either end continues the frame. */
function tickPixel(offset: number, length: number): number {
  if (offset < 0.5) return -1;
  return offset > length - 0.5 ? length : Math.floor(offset);
}

function caption(axis: string, stretch: number): string {
  return stretch === 1 ? `${axis} (m)` : `${axis} (m), stretched ${stretch} times`;
}
