import type { Extent } from "@shoal/mesh";
import { drawGauges, type Marker, type NamedPoint, placeGauges } from "./gauges.js";
import { drawMapSheet } from "./map-sheet.js";
import { type GroundSampler, sampleView } from "./view.js";

/** What to draw. Lengths are in metres, with x to the east and y to the north. */
export interface FloodMap {
  readonly title: string;
  readonly subtitle?: string;
  readonly extent: Extent;
  /** Is given the centres of the pixels, some rows at a time. */
  readonly sample: GroundSampler;
  readonly gauges?: readonly NamedPoint[];
}

/**
 * A PNG of the greatest depth over shaded terrain. The map's longer side is 1000 pixels. It is true to scale
 * up to 10:1; beyond that the short axis is stretched, and the picture says by how much.
 * @throws RangeError if the extent is empty, or a sample is not finite.
 */
export function drawFloodMap({ title, subtitle = "", extent, sample, gauges = [] }: FloodMap): Uint8Array {
  const view = sampleView(extent, sample);
  const markers = placeGauges(view, gauges);
  const notes = gaugeNotes(markers, gauges.length);
  const { canvas, map } = drawMapSheet(view, { title, subtitle, quantity: "Greatest depth", notes });
  drawGauges(canvas, map, markers);
  return canvas.toPng();
}

function gaugeNotes(markers: readonly Marker[], gauges: number): string[] {
  const unlabelled = markers.filter(({ label }) => !label).length;
  return [
    ...(markers.length > 0 ? ["Dots are gauges."] : []),
    ...(unlabelled > 0 ? [`Gauges with no room for a name: ${unlabelled}.`] : []),
    ...(markers.length < gauges ? [`Gauges off the map: ${gauges - markers.length}.`] : []),
  ];
}
