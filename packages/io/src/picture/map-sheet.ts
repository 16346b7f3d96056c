import { AXES_ABOVE, AXES_BELOW, axesLeft, drawAxes } from "./axes.js";
import { type Box, Canvas } from "./canvas.js";
import { chooseDepthScale, type DepthScale } from "./depth-scale.js";
import { drawGround } from "./ground.js";
import { drawLegend, LEGEND_HEIGHT } from "./legend.js";
import { formatLength, formatMultiple } from "./numbers.js";
import { type Relief, shadeRelief } from "./relief.js";
import { drawLines, footingLines, headingLines, heightOf, MARGIN } from "./sheet.js";
import type { View } from "./view.js";

export interface MapSheet {
  readonly title: string;
  readonly subtitle: string;
  /** What the colour of water shows, such as "Greatest depth". */
  readonly quantity: string;
  readonly notes: readonly string[];
  /** The height to keep free under the legend, given the width that there is. */
  keyHeight?(room: number): number;
}

const NARROWEST_SHEET = 680;

/** Draws water over shaded terrain, with axes, legend and text, and says where the map and the free strip lie. */
export function drawMapSheet(view: View, sheet: MapSheet): { canvas: Canvas; map: Box; key: Box } {
  const relief = shadeRelief(view);
  const scale = chooseDepthScale(view.depth, sheet.quantity);
  const mapWithAxes = axesLeft(view) + view.width;
  const width = Math.max(mapWithAxes + 2 * MARGIN, NARROWEST_SHEET);
  const room = width - 2 * MARGIN;
  const heading = headingLines(sheet.title, sheet.subtitle, room);
  const footing = footingLines([...mapNotes(view, relief, scale), ...sheet.notes], room);
  const map: Box = {
    left: Math.round((width - mapWithAxes) / 2) + axesLeft(view),
    top: MARGIN + heightOf(heading) + AXES_ABOVE,
    width: view.width,
    height: view.height,
  };
  const legendTop = map.top + map.height + AXES_BELOW;
  const key = {
    left: MARGIN,
    top: legendTop + LEGEND_HEIGHT,
    width: room,
    height: sheet.keyHeight?.(room) ?? 0,
  };
  const canvas = new Canvas(width, key.top + key.height + heightOf(footing) + MARGIN - 8);

  drawLines(canvas, heading, MARGIN - 12);
  drawGround(canvas, map, view, relief, scale);
  drawAxes(canvas, map, view);
  drawLegend(canvas, MARGIN, legendTop, scale);
  drawLines(canvas, footing, key.top + key.height);
  return { canvas, map, key };
}

function mapNotes(
  { stretch, bed }: View,
  { range, interval }: Relief,
  scale: DepthScale | undefined,
): string[] {
  const notes = [stretch.x === stretch.y ? "North is up; true to scale." : "North is up; not to scale."];
  if (scale) notes.push(`Deepest water shown: ${formatLength(scale.deepest)}.`);
  if (interval !== undefined) {
    const [low, high] = range.map((level) => formatMultiple(level, interval / 10));
    notes.push(
      `Bed from ${low} to ${high} m, contours every ${formatLength(interval)}.`,
      "Lit from the north-west.",
    );
  } else if (Number.isFinite(range[0])) {
    notes.push(`Flat bed at ${formatMultiple(range[0], 0.001).replace(/\.?0+$/, "")} m.`);
  }
  if (bed.includes(NaN)) notes.push("White is outside the mesh.");
  return notes;
}
