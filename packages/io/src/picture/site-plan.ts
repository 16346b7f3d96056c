import { mapToElement, type TriangleMesh } from "@shoal/mesh";
import { type Colour, grown, INK, PAPER, type Point } from "./canvas.js";
import type { FloodMap } from "./flood-map.js";
import { drawGauges, type Gauge, gaugeDot, type NamedPoint, placeGauges, type Sign } from "./gauges.js";
import { drawKey, type KeyEntry, keyHeight, scaleBar } from "./key.js";
import { drawMapSheet } from "./map-sheet.js";
import { onFace, traceFace } from "./mesh-lines.js";
import { Stroke } from "./stroke.js";
import { pixelX, pixelY, sampleView, type View } from "./view.js";

/** A model before it runs. `sample` gives the depth at the start. */
export interface SitePlan extends FloodMap {
  readonly mesh: TriangleMesh;
  /** For each of the mesh's `boundaryNames`, in a word or two. Those that are "wall" are drawn dark. */
  readonly conditions: readonly string[];
  /** Each enters at a point, or over some elements. */
  readonly inflows?: readonly (
    | NamedPoint
    | { readonly name: string; readonly elements: readonly number[] }
  )[];
  readonly sections?: readonly {
    readonly name: string;
    readonly line: readonly (readonly [x: number, y: number])[];
  }[];
  /** Elements that limit the step. They are numbered from 1, and one that is close to an earlier one is left out. */
  readonly limiting?: readonly number[];
  readonly notes?: readonly string[];
  /** Stored in the PNG, so that a program can tell its own picture. */
  readonly software?: string;
}

/** Lines of one kind, with their labels. */
interface Layer {
  readonly meaning: string;
  readonly colour: Colour;
  readonly width: number;
  readonly faces?: readonly number[];
  readonly lines?: readonly (readonly Point[])[];
  readonly labels: readonly Gauge[];
}

/** From Okabe and Ito's colours for colour-blind readers, without the blues of the water. */
const CONDITION_COLOURS: readonly Colour[] = [
  [0, 158, 115],
  [230, 159, 0],
  [204, 121, 167],
  [213, 94, 0],
  [240, 228, 66],
];
const INFLOW: Colour = [0, 110, 40];
const SECTION: Colour = [120, 40, 170];
const LIMIT: Colour = [220, 20, 40];
/** With more boundaries of one kind than this, such as the islands of a coast, only the longest are named. */
const MOST_LABELS = 8;
const RING = 11;
/** Lines along the frame reach this far over it. */
const BLEED = 4;

/**
 * A PNG of a mesh over its bed and water, laid out as `drawFloodMap` is.
 * @throws RangeError if the extent is empty, or a sample is not finite.
 */
export function drawSitePlan(plan: SitePlan): Uint8Array {
  const { title, subtitle = "", mesh, gauges = [] } = plan;
  const view = sampleView(plan.extent, plan.sample);
  const layers = [...boundaryLayers(plan), ...inflowLayers(plan), ...sectionLayers(plan)];
  const rings = limitingMarks(plan, view);
  const markers = placeGauges(view, [...layers.flatMap(({ labels }) => labels), ...rings, ...gauges]);
  const entries = [
    scaleBar(view),
    ...layers.map(lineEntry),
    ...(gauges.length > 0 ? [{ text: "gauge", width: 14, draw: gaugeDot }] : []),
    ...(rings.length > 0 ? [{ text: "limits the step", width: 2 * RING, draw: ring }] : []),
  ];
  const unlabelled = markers.filter(({ label }) => !label).length;
  const { canvas, map, key } = drawMapSheet(view, {
    title,
    subtitle,
    quantity: "Depth at the start",
    notes: [...(plan.notes ?? []), ...(unlabelled > 0 ? [`Names with no room: ${unlabelled}.`] : [])],
    keyHeight: (room) => keyHeight(entries, room),
  });

  const stroke = new Stroke(grown(map, BLEED));
  const add = (from: Point, to: Point, width: number, opacity?: number): void =>
    stroke.add([from[0] + BLEED, from[1] + BLEED], [to[0] + BLEED, to[1] + BLEED], width, opacity);
  // Small elements are drawn fainter, or they would hide the ground.
  const addEdge = (from: Point, to: Point, span: number): void =>
    add(from, to, 0.8, Math.min(0.12 + span / 50, 0.45));
  mesh.neighbours.forEach((other, face) => {
    if (other < face) traceFace(mesh, view, face, addEdge);
  });
  stroke.paint(canvas, INK);
  for (const { colour, width, faces = [], lines = [] } of layers) {
    for (const face of faces) traceFace(mesh, view, face, (from, to) => add(from, to, width));
    for (const line of lines) {
      const pixels = line.map(([x, y]): Point => [pixelX(view, x), pixelY(view, y)]);
      for (let n = 1; n < pixels.length; n++) add(pixels[n - 1], pixels[n], width);
    }
    stroke.paint(canvas, colour);
  }
  drawGauges(canvas, map, markers);
  drawKey(canvas, key, entries);
  return canvas.toPng(plan.software);
}

const dot =
  (colour: Colour): Sign =>
  (canvas, at) => {
    canvas.fillDisc(at, 5.5, PAPER);
    canvas.fillDisc(at, 4, colour);
  };

const ring: Sign = (canvas, at) => {
  canvas.fillRing(at, RING - 4, RING + 1, PAPER);
  canvas.fillRing(at, RING - 3, RING, LIMIT);
};

function lineEntry({ meaning, colour, width }: Layer): KeyEntry {
  return {
    text: meaning,
    width: 26,
    draw: (canvas, [x, y]) => canvas.line([x - 13, y], [x + 13, y], width, colour),
  };
}

/** One for each condition, with the walls underneath. */
function boundaryLayers({ mesh, conditions }: SitePlan): Layer[] {
  const named = mesh.boundaryNames.map((name, n) => ({
    name,
    condition: conditions[n],
    faces: [] as number[],
  }));
  mesh.faceBoundary.forEach((boundary, face) => {
    if (boundary >= 0) named[boundary].faces.push(face);
  });
  return [...new Set(["wall", ...conditions])].flatMap((meaning, n): Layer[] => {
    const own = named.filter(({ condition, faces }) => condition === meaning && faces.length > 0);
    const colour = n === 0 ? INK : CONDITION_COLOURS[(n - 1) % CONDITION_COLOURS.length];
    const labels = own
      .toSorted((a, b) => b.faces.length - a.faces.length)
      .slice(0, MOST_LABELS)
      .map(({ name, faces }) => ({
        ...central(faces.map((face) => onFace(mesh, face, 0))),
        name: name === meaning ? name : `${name}: ${meaning}`,
        sign: dot(colour),
      }));
    const faces = own.flatMap(({ faces }) => faces);
    return own.length > 0 ? [{ meaning, colour, width: n === 0 ? 2 : 5, faces, labels }] : [];
  });
}

function inflowLayers({ mesh, inflows = [] }: SitePlan): Layer[] {
  const faces = inflows.flatMap((inflow) => {
    const inside = new Set("elements" in inflow ? inflow.elements : []);
    return [...inside]
      .flatMap((element) => [3 * element, 3 * element + 1, 3 * element + 2])
      .filter((face) => !inside.has(Math.floor(mesh.neighbours[face] / 3)));
  });
  const labels = inflows.flatMap((inflow) => {
    const points =
      "elements" in inflow ? inflow.elements.map((element) => centreOf(mesh, element)) : [inflow];
    return points.length > 0 ? [{ ...central(points), name: inflow.name, sign: dot(INFLOW) }] : [];
  });
  return inflows.length > 0 ? [{ meaning: "inflow", colour: INFLOW, width: 2.5, faces, labels }] : [];
}

function sectionLayers({ sections = [], extent }: SitePlan): Layer[] {
  const held = (value: number, [low, high]: Point): number => Math.min(Math.max(value, low), high);
  const labels = sections.map(({ name, line }) => {
    const [a, b] = line.slice(Math.floor(line.length / 2) - 1);
    return {
      name,
      x: held((a[0] + b[0]) / 2, extent.x),
      y: held((a[1] + b[1]) / 2, extent.y),
      sign: dot(SECTION),
    };
  });
  const lines = sections.map(({ line }) => line);
  return sections.length > 0 ? [{ meaning: "section", colour: SECTION, width: 3, lines, labels }] : [];
}

function limitingMarks({ mesh, limiting = [] }: SitePlan, view: View): Gauge[] {
  const marks: Gauge[] = [];
  limiting.forEach((element, n) => {
    const { x, y } = centreOf(mesh, element);
    const isApart = (other: Gauge): boolean =>
      Math.hypot(pixelX(view, x) - pixelX(view, other.x), pixelY(view, y) - pixelY(view, other.y)) > 2 * RING;
    if (marks.every(isApart)) marks.push({ name: String(n + 1), x, y, sign: ring });
  });
  return marks;
}

function centreOf(mesh: TriangleMesh, element: number): { x: number; y: number } {
  return mapToElement(mesh, element, -1 / 3, -1 / 3);
}

/** The point nearest to the mean of all. */
function central(points: readonly { x: number; y: number }[]): { x: number; y: number } {
  const [x, y] = (["x", "y"] as const).map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const gap = (point: { x: number; y: number }): number => Math.hypot(point.x - x, point.y - y);
  return points.reduce((best, point) => (gap(point) < gap(best) ? point : best));
}
