import type { Box, Canvas, Colour, Point } from "./canvas.js";

/** Long segments go in pieces, so that the pixels looked at stay near them. */
const LONGEST_PIECE = 24;

/** Lines within a box. Each pixel is painted once, by the nearest segment, so joints do not darken. */
export class Stroke {
  private readonly cover: Float32Array;

  constructor(private readonly box: Box) {
    this.cover = new Float32Array(box.width * box.height);
  }

  /** The ends are in pixels from the box's top left corner. */
  add([x, y]: Point, to: Point, width: number, opacity = 1): void {
    const { box, cover } = this;
    const pieces = Math.ceil(Math.hypot(to[0] - x, to[1] - y) / LONGEST_PIECE) || 1;
    const [dx, dy] = [(to[0] - x) / pieces, (to[1] - y) / pieces];
    const reach = (width + 1) / 2;
    for (let piece = 0; piece < pieces; piece++, x += dx, y += dy) {
      const left = Math.max(0, Math.ceil(Math.min(x, x + dx) - reach - 0.5));
      const right = Math.min(box.width, Math.max(x, x + dx) + reach - 0.5);
      const top = Math.max(0, Math.ceil(Math.min(y, y + dy) - reach - 0.5));
      const bottom = Math.min(box.height, Math.max(y, y + dy) + reach - 0.5);
      for (let row = top; row < bottom; row++) {
        for (let column = left; column < right; column++) {
          const across = column + 0.5 - x;
          const down = row + 0.5 - y;
          const along = Math.min(Math.max((across * dx + down * dy) / (dx * dx + dy * dy) || 0, 0), 1);
          const distance = Math.sqrt((across - along * dx) ** 2 + (down - along * dy) ** 2);
          const at = row * box.width + column;
          cover[at] = Math.max(cover[at], opacity * Math.min(reach - distance, 1));
        }
      }
    }
  }

  /** Paints what was added, in the columns that are not gaps, and starts afresh. */
  paint(canvas: Canvas, colour: Colour, isGap?: (column: number) => boolean): void {
    const { box, cover } = this;
    for (let at = 0; at < cover.length; at++) {
      if (cover[at] === 0 || isGap?.(at % box.width)) continue;
      canvas.paint(box.left + (at % box.width), box.top + Math.floor(at / box.width), colour, cover[at]);
    }
    cover.fill(0);
  }
}
