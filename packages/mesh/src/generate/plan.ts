import { checkKeys } from "../checks.js";
import { MeshError } from "../mesh.js";
import {
  boxAround,
  boxSearch,
  crossing,
  describe,
  lineSegments,
  type Polygon,
  type Position,
  polygonArea,
  type Ring,
  ringSegments,
  totalLength,
} from "./plane.js";

/** Ground to leave out of a mesh, such as a building. */
export interface Hole {
  readonly polygon: Polygon;
  /** Of its boundary; "holes" by default. Holes may share a name. */
  readonly name?: string;
}

/** Ground with a mesh size of its own. */
export interface Region {
  readonly polygon: Polygon;
  readonly size: number;
}

/** What to mesh, and how finely. */
export interface MeshPlan {
  /** The union of these is meshed. Outer rings get the name "boundary" and inner ones "holes". */
  readonly outline: readonly Polygon[];
  /** The typical edge length. */
  readonly size: number;
  readonly holes?: readonly Hole[];
  /** Open lines that edges follow. */
  readonly breakLines?: readonly (readonly Position[])[];
  /** Polygons whose rings edges follow: buildings to raise, zones of roughness. */
  readonly breakPolygons?: readonly Polygon[];
  /** Where regions overlap the finest counts. Edges do not follow their rings. */
  readonly regions?: readonly Region[];
  /** Each puts a vertex at the nearest point of the outline or of a hole. */
  readonly boundaryPoints?: readonly Position[];
  /** How much the size grows with each unit of distance from a finer region; 0.2 by default. */
  readonly grading?: number;
  /** Vertices and lines nearer than this are joined. By default a quarter of the local size. */
  readonly snap?: number;
  /** 10 million by default, which take about 3 GB. */
  readonly maxElements?: number;
}

export type FullPlan = Required<Omit<MeshPlan, "snap">> & Pick<MeshPlan, "snap">;

/** Of an equilateral triangle with sides of 1. */
const UNIT_AREA = Math.sqrt(3) / 4;
/** Sizes below this share of the coordinates leave too few digits. */
const FINEST_SHARE = 1e-9;
const LARGEST_COORDINATE = 1e15;

const PLAN_KEYS: readonly (keyof MeshPlan)[] = [
  "outline",
  "size",
  "holes",
  "breakLines",
  "breakPolygons",
  "regions",
  "boundaryPoints",
  "grading",
  "snap",
  "maxElements",
];

/** The plan with its defaults and without repeated points. Throws if it cannot be meshed. */
export function checkedPlan(input: MeshPlan): FullPlan {
  checkKeys("generateMesh", input, PLAN_KEYS);
  const plan: FullPlan = {
    outline: (input.outline ?? []).map((polygon, i) => cleanPolygon(polygon, `Outline ${i + 1}`)),
    size: positive(input.size, "The mesh size"),
    holes: (input.holes ?? []).map(({ polygon, name }, i) => ({
      polygon: cleanPolygon(polygon, `Hole ${i + 1}`),
      name,
    })),
    breakLines: (input.breakLines ?? []).map((line, i) => cleanLine(line, `Break line ${i + 1}`, 2)),
    breakPolygons: (input.breakPolygons ?? []).map((polygon, i) => cleanPolygon(polygon, `Polygon ${i + 1}`)),
    regions: (input.regions ?? []).map(({ polygon, size }, i) => ({
      polygon: cleanPolygon(polygon, `Region ${i + 1}`),
      size: positive(size, `The size of region ${i + 1}`),
    })),
    boundaryPoints: cleanLine(input.boundaryPoints ?? [], "The list of boundary points", 0),
    grading: positive(input.grading ?? 0.2, "The grading"),
    snap: input.snap,
    maxElements: positive(input.maxElements ?? 1e7, "The limit on elements"),
  };
  if (plan.outline.length === 0) throw new MeshError("There is no outline. Give at least one polygon.");
  for (const [outer] of plan.outline) refuseSelfCrossing(outer);
  for (const ring of plan.outline.flatMap((polygon) => polygon.slice(1))) refuseSelfCrossing(ring);
  const estimate = estimateElements(plan);
  if (!(estimate <= plan.maxElements))
    throw tooManyElements(`about ${estimate.toPrecision(2)}`, plan.maxElements);
  const finest = plan.regions.reduce((lowest, { size }) => Math.min(lowest, size), plan.size);
  if (plan.snap !== undefined && !(plan.snap >= 0 && plan.snap <= finest / 2)) {
    throw new MeshError(
      `The snapping distance is ${plan.snap}. Give one from 0 to ${finest / 2}, half the finest size.`,
    );
  }
  const farthest = Math.max(...boxAround(plan.outline.flat(2)).map(Math.abs));
  if (finest < FINEST_SHARE * farthest) {
    throw new MeshError(
      `A size of ${finest} is lost in the round-off of coordinates near ${farthest}. Use a larger size or a nearer origin.`,
    );
  }
  return plan;
}

export function tooManyElements(count: string, limit: number): MeshError {
  return new MeshError(
    `The mesh would have ${count} triangles, and the limit is ${limit}. Use a larger size, and check that it has the units of the coordinates.`,
  );
}

export function positive(value: number, what: string): number {
  if (value > 0 && Number.isFinite(value)) return value;
  throw new MeshError(`${what} is ${value}. Give a positive number.`);
}

export function cleanLine(line: readonly Position[], what: string, fewest: number): Position[] {
  if (!isListOfLists(line))
    throw new MeshError(`${what} is not a list of points. Give [[x0, y0], [x1, y1], …].`);
  const bad = line.findIndex(([x, y]) => !(Math.max(Math.abs(x), Math.abs(y)) < LARGEST_COORDINATE));
  if (bad >= 0) {
    throw new MeshError(`${what} has (${line[bad].join(", ")}) as point ${bad + 1}. Give map coordinates.`);
  }
  const points = line.filter((point, i) => i === 0 || !same(point, line[i - 1]));
  if (fewest > 2 && points.length > 1 && same(points[0], points[points.length - 1])) points.pop();
  if (points.length >= fewest) return points;
  const place = points.length > 0 ? ` at ${describe(points[0])}` : "";
  throw new MeshError(`${what}${place} has too few distinct points. Give at least ${fewest}.`);
}

const isListOfLists = (list: unknown): boolean => Array.isArray(list) && list.every(Array.isArray);

function cleanPolygon(polygon: Polygon, what: string): Polygon {
  if (!(Array.isArray(polygon) && polygon.every(isListOfLists))) {
    throw new MeshError(
      `${what} is not a polygon. Give a list of rings, the outer one first: [[[x0, y0], [x1, y1], …]].`,
    );
  }
  return (polygon.length > 0 ? polygon : [[]]).map((ring) => cleanLine(ring, what, 3));
}

function same(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

function refuseSelfCrossing(ring: Ring): void {
  const segments = ringSegments(ring);
  const search = boxSearch(segments);
  for (const segment of segments) {
    for (const other of search(boxAround(segment))) {
      const place = crossing(segment, segments[other]);
      if (!place) continue;
      throw new MeshError(
        `The outline crosses itself at ${describe(place)}, on the side from ${describe(segment[0])} to ${describe(segment[1])}. List its points in order around the edge.`,
      );
    }
  }
}

/** From areas and lengths alone, each cut down to the outline's box. */
function estimateElements({
  outline,
  size,
  regions,
  grading,
  holes,
  breakLines,
  breakPolygons,
}: FullPlan): number {
  const [minX, minY, maxX, maxY] = boxAround(outline.flat(2));
  const confined = (line: Ring): Ring =>
    line.map(([x, y]) => [Math.min(Math.max(x, minX), maxX), Math.min(Math.max(y, minY), maxY)]);
  const area = outline.reduce((sum, polygon) => sum + Math.max(0, polygonArea(polygon)), 0);
  let unclaimed = area;
  let squares = 0;
  for (const region of regions.toSorted((a, b) => a.size - b.size)) {
    const polygon = region.polygon.map(confined);
    const claimed = Math.min(unclaimed, Math.max(0, polygonArea(polygon)));
    const [fine, coarse] = [Math.min(size, region.size), Math.max(size, region.size)];
    const graded = (totalLength(polygon.flatMap(ringSegments)) / grading) * (1 / fine - 1 / coarse);
    squares += claimed / region.size ** 2 + Math.min(graded, (area - claimed) / fine ** 2);
    unclaimed -= claimed;
  }
  const rings = [...outline, ...holes.map(({ polygon }) => polygon), ...breakPolygons].flat();
  const lines = [
    ...rings.map(confined).flatMap(ringSegments),
    ...breakLines.map(confined).flatMap(lineSegments),
  ];
  return Math.max((squares + unclaimed / size ** 2) / UNIT_AREA, totalLength(lines) / size);
}
