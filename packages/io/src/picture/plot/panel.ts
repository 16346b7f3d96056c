import { CAPTION_TEXT, chooseTicks, drawTickLeft, type Tick } from "../axes.js";
import { type Box, type Canvas, type Colour, SOFT_INK } from "../canvas.js";
import { type Range, rangeOf } from "../numbers.js";
import { NOTE_TEXT } from "../sheet.js";
import { drawText, textWidth } from "../text.js";
import { span } from "../view.js";
import { fillBelow, type Pen, stroke, type Trace } from "./trace.js";

const STYLES = {
  water: { colour: [24, 98, 170], width: 2, fill: [190, 218, 240] },
  ground: { colour: [110, 90, 64], width: 1.5, fill: [223, 213, 191] },
  line: { colour: [24, 98, 170], width: 2 },
  accent: { colour: [204, 85, 0], width: 2 },
  guide: { colour: SOFT_INK, width: 1.2, isDashed: true },
} as const satisfies Record<string, Pen & { fill?: Colour }>;

/** One quantity along x. */
export interface Curve {
  /** For the legend; a curve with none is left out of it. */
  readonly label?: string;
  /** One for each station, where NaN leaves a gap, or one for all. */
  readonly values: Float64Array | number;
  /** `water` and `ground` are filled below. Each curve covers those before it. */
  readonly style: "water" | "ground" | "line" | "accent" | "guide";
}

/** Curves that share a vertical axis. */
export interface Panel {
  /** With the unit. */
  readonly caption: string;
  readonly curves: readonly Curve[];
  /** In pixels. */
  readonly height: number;
  /** Keeps 0 on the axis. */
  readonly fromZero?: boolean;
}

export interface Scale {
  readonly range: Range;
  readonly ticks: readonly Tick[];
}

/** Where the stations, the grid lines and the gauges lie, in pixels from a panel's left edge. */
export interface Columns {
  readonly stations: Float64Array;
  readonly grid: readonly number[];
  readonly gauges: readonly number[];
}

/** Of the values' size: a constant is drawn flat, and not as its round-off magnified. */
const LEAST_SPAN = 1e-4;
const HEADROOM = 0.08;
const SWATCH = { width: 29, height: 14 };

export function scaleOf({ caption, curves, height, fromZero }: Panel): Scale {
  const ends = curves.flatMap(({ values }) => {
    const range = typeof values === "number" ? [values, values] : rangeOf(values);
    return range[0] > range[1] ? [] : range;
  });
  if (!ends.every(Number.isFinite)) throw new RangeError(`Cannot draw an infinite value in "${caption}".`);
  if (fromZero || ends.length === 0) ends.push(0);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const size = Math.max(-low, high);
  const margin = size < 1e-12 ? 1 : Math.max(HEADROOM * (high - low), LEAST_SPAN * size);
  const range: Range = [fromZero && low === 0 ? 0 : low - margin, high + margin];
  return { range, ticks: chooseTicks(range, height, () => 24) };
}

export function drawPanel(
  canvas: Canvas,
  box: Box,
  panel: Panel,
  { range, ticks }: Scale,
  columns: Columns,
): void {
  const rowOf = (value: number): number => (box.height * (range[1] - value)) / span(range);
  const traces = panel.curves.map(({ values }): Trace => {
    if (typeof values === "number") return level(box, rowOf(values));
    return { x: columns.stations, y: values.map(rowOf) };
  });
  panel.curves.forEach(({ style }, n) => {
    if ("fill" in STYLES[style]) fillBelow(canvas, box, traces[n], (STYLES[style] as { fill: Colour }).fill);
  });
  const upright = (offset: number): Box => ({ ...box, left: box.left + Math.floor(offset), width: 1 });
  for (const offset of columns.grid) canvas.fillBox(upright(offset), SOFT_INK, 0.12);
  for (const offset of columns.gauges) canvas.fillBox(upright(offset), SOFT_INK, 0.6);
  for (const { value, label } of ticks) {
    canvas.fillBox({ ...box, top: box.top + Math.floor(rowOf(value)), height: 1 }, SOFT_INK, 0.12);
    drawTickLeft(canvas, box, rowOf(value), label);
  }
  for (const [n, { style }] of panel.curves.entries()) stroke(canvas, box, traces[n], STYLES[style]);
  canvas.frame(box, SOFT_INK);
  drawText(canvas, panel.caption, [box.left, box.top - 9], CAPTION_TEXT);
  drawLegend(canvas, box, panel.curves);
}

function level({ width }: Box, row: number): Trace {
  return { x: Float64Array.of(0, width), y: Float64Array.of(row, row) };
}

/** Above the panel's right end, where it hides no data. */
function drawLegend(canvas: Canvas, box: Box, curves: readonly Curve[]): void {
  let right = box.left + box.width;
  for (const { label, style } of curves.toReversed()) {
    if (label === undefined) continue;
    drawText(canvas, label, [right, box.top - 9], NOTE_TEXT, 1);
    const left = Math.round(right - textWidth(label, NOTE_TEXT)) - SWATCH.width - 7;
    const [swatch, pen] = [{ ...SWATCH, left, top: box.top - 22 }, STYLES[style]];
    const trace = level(swatch, "fill" in pen ? 3 : 8);
    if ("fill" in pen) fillBelow(canvas, swatch, trace, pen.fill);
    stroke(canvas, swatch, trace, pen);
    right = left - 22;
  }
}
