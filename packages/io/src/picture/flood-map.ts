import { AXES_ABOVE, AXES_BELOW, axesLeft, drawAxes } from "./axes.js";
import { type Box, Canvas } from "./canvas.js";
import { chooseDepthScale, type DepthScale } from "./depth-scale.js";
import { drawGauges, type Gauge, type Marker, placeGauges } from "./gauges.js";
import { drawGround } from "./ground.js";
import { drawLegend, LEGEND_HEIGHT } from "./legend.js";
import { formatLength, formatMultiple } from "./numbers.js";
import { type Relief, shadeRelief } from "./relief.js";
import { drawLines, footingLines, headingLines, heightOf, MARGIN } from "./sheet.js";
import { type Extent, type Sampler, sampleView, type View } from "./view.js";

/** What to draw. Lengths are in metres, with x to the east and y to the north. */
export interface FloodMap {
  readonly title: string;
  readonly subtitle?: string;
  readonly extent: Extent;
  /** Called once for each pixel, row by row. Undefined is outside the mesh, and a depth of 0 is dry. */
  readonly sample: Sampler;
  readonly gauges?: readonly Gauge[];
}

const NARROWEST_SHEET = 680;

/**
 * A PNG of the greatest depth over shaded terrain. The map's longer side is 1000 pixels. It is true to scale
 * up to 10:1; beyond that the short axis is stretched, and the picture says by how much.
 * @throws RangeError if the extent is empty, or a sample is not finite.
 */
export function drawFloodMap({ title, subtitle = "", extent, sample, gauges = [] }: FloodMap): Uint8Array {
  const view = sampleView(extent, sample);
  const relief = shadeRelief(view);
  const scale = chooseDepthScale(view.depth);
  const markers = placeGauges(view, gauges);

  const mapWithAxes = axesLeft(view) + view.width;
  const width = Math.max(mapWithAxes + 2 * MARGIN, NARROWEST_SHEET);
  const room = width - 2 * MARGIN;
  const heading = headingLines(title, subtitle, room);
  const notes = [...mapNotes(view, relief, scale), ...gaugeNotes(markers, gauges.length)];
  const footing = footingLines(notes, room);
  const map: Box = {
    left: Math.round((width - mapWithAxes) / 2) + axesLeft(view),
    top: MARGIN + heightOf(heading) + AXES_ABOVE,
    width: view.width,
    height: view.height,
  };
  const legendTop = map.top + map.height + AXES_BELOW;
  const canvas = new Canvas(width, legendTop + LEGEND_HEIGHT + heightOf(footing) + MARGIN - 8);

  drawLines(canvas, heading, MARGIN - 12);
  drawGround(canvas, map, view, relief, scale);
  drawAxes(canvas, map, view);
  drawGauges(canvas, map, markers);
  drawLegend(canvas, MARGIN, legendTop, scale);
  drawLines(canvas, footing, legendTop + LEGEND_HEIGHT);
  return canvas.toPng();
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

function gaugeNotes(markers: readonly Marker[], gauges: number): string[] {
  const unlabelled = markers.filter(({ label }) => !label).length;
  return [
    ...(markers.length > 0 ? ["Dots are gauges."] : []),
    ...(unlabelled > 0 ? [`Gauges with no room for a name: ${unlabelled}.`] : []),
    ...(markers.length < gauges ? [`Gauges off the map: ${gauges - markers.length}.`] : []),
  ];
}
