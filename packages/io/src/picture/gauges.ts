import { type Box, type Canvas, type Colour, grown, INK, PAPER, type Point } from "./canvas.js";
import { drawText, fitted, isLegible, type TextStyle, textWidth } from "./text.js";
import { pixelX, pixelY, type View } from "./view.js";

export type Sign = (canvas: Canvas, at: Point) => void;

/** A place to mark and label on a map. */
export interface NamedPoint {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

export interface Gauge extends NamedPoint {
  /** In place of a gauge's dot. */
  readonly sign?: Sign;
}

/** A gauge in pixels from the map's top left corner. It has no label if there was no room for one. */
export interface Marker {
  readonly at: Point;
  readonly text: string;
  readonly sign?: Sign;
  readonly label?: Box;
}

const NAME_TEXT: TextStyle = { size: 14, colour: INK, bold: true };
const DOT: Colour = [240, 120, 20];
const RADIUS = 6;
const PADDING = 5;
const LABEL_HEIGHT = 20;
const LONGEST_LABEL = 180;
const DISTANCES = [10, 26, 48];
const DIRECTIONS: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** Gives each gauge on the map the nearest label position that covers no other gauge or label. */
export function placeGauges(view: View, gauges: readonly Gauge[]): Marker[] {
  const room = Math.min(LONGEST_LABEL, view.width - 4 * PADDING);
  const markers = gauges
    .map(({ name, x, y, sign }, index): Marker => {
      // Names in a script that the font lacks are told apart by their place in the list.
      const text = fitted(isLegible(name, NAME_TEXT) ? name : `#${index + 1} ${name}`, NAME_TEXT, room);
      return { at: [pixelX(view, x), pixelY(view, y)], text, sign };
    })
    .filter(({ at }) => isOnMap(view, pointBox(at), 0.5));
  const taken = markers.map(({ at }) => grown(pointBox(at), RADIUS));
  return markers.map((marker) => {
    const label = labelPositions(marker).find(
      (box) => isOnMap(view, box, -2) && !taken.some((other) => overlap(box, other)),
    );
    if (label) taken.push(grown(label, 2));
    return { ...marker, label };
  });
}

function labelPositions({ at, text }: Marker): Box[] {
  const width = Math.ceil(textWidth(text, NAME_TEXT)) + 2 * PADDING;
  return DISTANCES.flatMap((distance) =>
    DIRECTIONS.map(([right, down]) => ({
      left: Math.round(at[0] + right * distance + ((right - 1) * width) / 2),
      top: Math.round(at[1] + down * distance + ((down - 1) * LABEL_HEIGHT) / 2),
      width,
      height: LABEL_HEIGHT,
    })),
  );
}

function pointBox([left, top]: Point): Box {
  return { left, top, width: 0, height: 0 };
}

function isOnMap(view: View, { left, top, width, height }: Box, slack: number): boolean {
  return Math.min(left, top, view.width - left - width, view.height - top - height) >= -slack;
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

export const gaugeDot: Sign = (canvas, at) => {
  canvas.fillDisc(at, RADIUS + 1, PAPER);
  canvas.fillDisc(at, RADIUS - 0.5, INK);
  canvas.fillDisc(at, RADIUS - 2, DOT);
};

export function drawGauges(canvas: Canvas, map: Box, markers: readonly Marker[]): void {
  const onSheet = ([x, y]: Point): Point => [map.left + x, map.top + y];
  for (const { at, label } of markers) {
    if (label) canvas.line(onSheet(at), onSheet(nearestPoint(label, at)), 1.5, INK);
  }
  for (const { at, sign = gaugeDot } of markers) sign(canvas, onSheet(at));
  for (const { text, label } of markers) {
    if (!label) continue;
    const [left, top] = onSheet([label.left, label.top]);
    canvas.fillBox({ ...label, left, top }, PAPER, 0.88);
    drawText(canvas, text, [left + PADDING, top + 15], NAME_TEXT);
  }
}

function nearestPoint({ left, top, width, height }: Box, [x, y]: Point): Point {
  return [Math.min(Math.max(x, left), left + width), Math.min(Math.max(y, top), top + height)];
}
