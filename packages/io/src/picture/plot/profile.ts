import { AXES_BELOW, CAPTION_TEXT, chooseTicks, drawTickBelow, TICK_LENGTH, widest } from "../axes.js";
import { type Box, Canvas } from "../canvas.js";
import type { Range } from "../numbers.js";
import { drawLines, footingLines, headingLines, heightOf, MARGIN, NOTE_TEXT } from "../sheet.js";
import { drawText, fitted, textWidth } from "../text.js";
import { span } from "../view.js";
import { drawPanel, type Panel, scaleOf } from "./panel.js";

/** Quantities along x, in metres. */
export interface Profile {
  readonly title: string;
  readonly subtitle?: string;
  /** From left to right. Give one twice for a jump. */
  readonly stations: Float64Array;
  /** From the top. */
  readonly panels: readonly Panel[];
  readonly gauges?: readonly { readonly name: string; readonly x: number }[];
  readonly notes?: readonly string[];
  /** Stored in the PNG, so that a program can tell its own picture. */
  readonly software?: string;
}

const PANEL_WIDTH = 960;
const ABOVE_PANEL = 40;
const GAUGE_NAMES = { height: 22, widest: 160, gap: 10 };

/**
 * A PNG of panels stacked over one x axis.
 * @throws RangeError if the stations span no length, or a value is infinite.
 */
export function drawProfile({
  title,
  subtitle = "",
  stations,
  panels,
  gauges = [],
  notes = [],
  software,
}: Profile): Uint8Array {
  const range: Range = [stations[0], stations[stations.length - 1]];
  if (!(span(range) > 0 && span(range) < Infinity)) {
    throw new RangeError(`A profile needs finite, increasing stations, not ${range.join(" to ")}.`);
  }
  const offsetOf = (x: number): number => (PANEL_WIDTH * (x - range[0])) / span(range);
  const ticks = chooseTicks(range, PANEL_WIDTH, (ticks) => widest(ticks) + 22);
  const scales = panels.map(scaleOf);
  const left = MARGIN + Math.ceil(widest(scales.flatMap((scale) => scale.ticks))) + TICK_LENGTH + 5;
  const width = left + PANEL_WIDTH + Math.max(MARGIN, Math.ceil(widest(ticks) / 2) + 8);
  const heading = headingLines(title, subtitle, width - 2 * MARGIN);
  const footing = footingLines(
    gauges.length > 0 ? [...notes, "Dark upright lines are gauges."] : notes,
    width - 2 * MARGIN,
  );

  let bottom = MARGIN + heightOf(heading) - 8;
  const boxes = panels.map(({ height }): Box => {
    bottom += ABOVE_PANEL + height;
    return { left, top: bottom - height, width: PANEL_WIDTH, height };
  });
  const below = bottom + AXES_BELOW + (gauges.length > 0 ? GAUGE_NAMES.height : 0);
  const canvas = new Canvas(width, below + heightOf(footing) + MARGIN - 12);

  drawLines(canvas, heading, MARGIN - 12);
  const columns = {
    stations: stations.map(offsetOf),
    grid: ticks.map(({ value }) => offsetOf(value)),
    gauges: gauges.map(({ x }) => offsetOf(x)),
  };
  for (const [n, panel] of panels.entries()) drawPanel(canvas, boxes[n], panel, scales[n], columns);
  for (const { value, label } of ticks)
    drawTickBelow(canvas, boxes[boxes.length - 1], offsetOf(value), label);
  const names = gauges.map(({ name }, n) => ({ name, centre: left + columns.gauges[n] }));
  drawGaugeNames(canvas, names, bottom + 44);
  drawText(canvas, "x (m)", [left + PANEL_WIDTH / 2, below - 18], CAPTION_TEXT, 0.5);
  drawLines(canvas, footing, below - 4);
  return canvas.toPng(software);
}

/** A name that would run into the one before it is left out. */
function drawGaugeNames(
  canvas: Canvas,
  names: readonly { name: string; centre: number }[],
  baseline: number,
): void {
  let taken = 0;
  for (const { name, centre } of names.toSorted((a, b) => a.centre - b.centre)) {
    const label = fitted(name, NOTE_TEXT, GAUGE_NAMES.widest);
    const width = textWidth(label, NOTE_TEXT);
    const start = Math.min(
      Math.max(centre - width / 2, GAUGE_NAMES.gap),
      canvas.width - GAUGE_NAMES.gap - width,
    );
    if (start < taken) continue;
    drawText(canvas, label, [start, baseline], NOTE_TEXT);
    taken = start + width + GAUGE_NAMES.gap;
  }
}
