import type { Box, Canvas, Colour } from "../canvas.js";
import { Stroke } from "../stroke.js";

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

export function stroke(canvas: Canvas, box: Box, { x, y }: Trace, { colour, width, isDashed }: Pen): void {
  const line = new Stroke(box);
  for (let n = 0; n + 1 < x.length; n++) {
    if (!Number.isNaN(y[n + 1] - y[n])) line.add([x[n], y[n]], [x[n + 1], y[n + 1]], width);
  }
  line.paint(canvas, colour, isDashed ? (column) => column % DASH.period >= DASH.on : undefined);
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
