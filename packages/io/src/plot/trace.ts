import type { Box, Canvas, Colour } from "../picture/canvas.js";

/** Points from left to right, in pixels from the top left of a box. A y that is NaN leaves a gap. */
export interface Trace {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface Pen {
  readonly colour: Colour;
  readonly width: number;
  readonly isDashed?: boolean;
}

const DASH = { on: 7, period: 11 };

/** Each pixel is painted once, by its distance from the nearest segment, so joints do not darken. */
export function stroke(canvas: Canvas, box: Box, { x, y }: Trace, { colour, width, isDashed }: Pen): void {
  const cover = new Float32Array(box.width * box.height);
  const reach = (width + 1) / 2;
  const pixels = (from: number, to: number, count: number): [number, number] => [
    Math.max(0, Math.floor(Math.min(from, to) - reach)),
    Math.min(count, Math.max(from, to) + reach),
  ];
  for (let n = 0; n + 1 < x.length; n++) {
    const [dx, dy] = [x[n + 1] - x[n], y[n + 1] - y[n]];
    if (Number.isNaN(dy)) continue;
    const [[left, right], [top, bottom]] = [
      pixels(x[n], x[n + 1], box.width),
      pixels(y[n], y[n + 1], box.height),
    ];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const across = column + 0.5 - x[n];
        const down = row + 0.5 - y[n];
        const along = Math.min(Math.max((across * dx + down * dy) / (dx * dx + dy * dy) || 0, 0), 1);
        const distance = Math.sqrt((across - along * dx) ** 2 + (down - along * dy) ** 2);
        const at = row * box.width + column;
        cover[at] = Math.max(cover[at], reach - distance);
      }
    }
  }
  for (let at = 0; at < cover.length; at++) {
    const column = at % box.width;
    if (cover[at] === 0 || (isDashed && column % DASH.period >= DASH.on)) continue;
    canvas.paint(box.left + column, box.top + Math.floor(at / box.width), colour, Math.min(cover[at], 1));
  }
}

/** Fills from the trace down to the bottom of the box. Its stroke hides the ragged edge. */
export function fillBelow(canvas: Canvas, box: Box, { x, y }: Trace, colour: Colour): void {
  for (let n = 0; n + 1 < x.length; n++) {
    for (let column = Math.round(x[n]); column < Math.round(x[n + 1]); column++) {
      const top = Math.round(y[n] + ((column + 0.5 - x[n]) / (x[n + 1] - x[n])) * (y[n + 1] - y[n]));
      if (Number.isNaN(top)) break;
      canvas.fillBox(
        { left: box.left + column, top: box.top + top, width: 1, height: box.height - top },
        colour,
      );
    }
  }
}
