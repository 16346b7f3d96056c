import { TICK_TEXT } from "./axes.js";
import { type Box, type Canvas, INK, type Point } from "./canvas.js";
import { roundUp } from "./numbers.js";
import { drawText, fitted, textWidth } from "./text.js";
import { span, type View } from "./view.js";

/** A symbol and what it means. */
export interface KeyEntry {
  readonly text: string;
  /** In pixels. */
  readonly width: number;
  draw(canvas: Canvas, centre: Point): void;
}

const [ROW, GAP, BETWEEN] = [26, 8, 26];

/** Left to right, in as many rows as it takes. */
function arranged(entries: readonly KeyEntry[], room: number): (KeyEntry & { left: number; row: number })[] {
  let [right, row] = [0, 0];
  return entries.map((entry) => {
    const text = fitted(entry.text, TICK_TEXT, room - entry.width - GAP);
    const width = entry.width + GAP + textWidth(text, TICK_TEXT);
    if (right > 0 && right + width > room) [right, row] = [0, row + 1];
    const left = right;
    right += Math.ceil(width) + BETWEEN;
    return { ...entry, text, left, row };
  });
}

export function keyHeight(entries: readonly KeyEntry[], room: number): number {
  return ROW * (1 + (arranged(entries, room).at(-1)?.row ?? -1)) + GAP;
}

export function drawKey(canvas: Canvas, box: Box, entries: readonly KeyEntry[]): void {
  for (const { text, width, draw, left, row } of arranged(entries, box.width)) {
    const middle = box.top + ROW * row + 10;
    draw(canvas, [box.left + left + width / 2, middle]);
    drawText(canvas, text, [box.left + left + width + GAP, middle + 5], TICK_TEXT);
  }
}

export function scaleBar({ extent, width, stretch }: View): KeyEntry {
  const metres = roundUp((80 * span(extent.x)) / width);
  const pixels = Math.round((metres * width) / span(extent.x));
  const length = metres >= 1000 ? `${metres / 1000} km` : `${metres} m`;
  return {
    text: stretch.x === stretch.y ? length : `${length} along x`,
    width: pixels,
    draw(canvas, [x, y]) {
      const bar: Box = { left: Math.round(x - pixels / 2) + 1, top: y - 2, width: pixels - 2, height: 5 };
      canvas.fillBox({ ...bar, width: bar.width >> 1 }, INK);
      canvas.frame(bar, INK);
    },
  };
}
