import { tooManyElements } from "./plan.js";
import { between, gap, gapToSegment, type Position } from "./plane.js";
import {
  centreHeight,
  circumradius,
  facesCorner,
  LEAST_SINE,
  leastFreeSine,
  shortestEdge,
  sineFacing,
} from "./quality.js";
import type { LengthField } from "./size-field.js";
import { LOOSE, next, previous, type Triangulation, triangleOf } from "./triangulation.js";

/** A triangulation while it is refined and smoothed. */
export interface Work {
  readonly mesh: Triangulation;
  readonly sizeAt: LengthField;
  readonly toleranceAt: LengthField;
  readonly maxElements: number;
  /** For each vertex: the size wanted there, and how it may move. */
  readonly sizes: number[];
  readonly freedom: ("fixed" | "slides" | "free")[];
}

/** Circumradii, in units of the size, above which the front splits a triangle and above which nothing may stay. */
const FRONT_RADIUS = 0.72;
const LARGEST_RADIUS = 0.95;
/** How much longer than its base the front makes a triangle's other sides. */
const GROWTH = 1.7;
/** The height over its base of a triangle whose tip has 30 degrees. */
const OFF_CENTRE = 0.5 / Math.tan(Math.PI / 12);
/** No vertex comes nearer to another than this share of the snapping distance, so refinement ends. */
const NEAREST = 0.3;

export function sizeOfTriangle({ mesh, sizes }: Work, edge: number): number {
  return (sizes[mesh.start[edge]] + sizes[mesh.end(edge)] + sizes[mesh.apex(edge)]) / 3;
}

/**
 * Fills the domain from its lines inwards (Rebay 1993). Each new vertex makes an ideal triangle on an edge that has
 * a finished triangle or a line behind it.
 */
export function advanceFront(work: Work): void {
  const { mesh } = work;
  const isLarge = (edge: number): boolean =>
    circumradius(mesh, edge) > FRONT_RADIUS * sizeOfTriangle(work, edge);
  const isFront = (edge: number): boolean =>
    (mesh.tag[edge] !== LOOSE || !isLarge(mesh.twin[edge])) && isLarge(edge);
  // Flips renumber edges, so the front holds their ends. Short edges go first, since they have the least room.
  let front = [...mesh.start.keys()]
    .filter(isFront)
    .sort(
      (a, b) =>
        Math.min(mesh.length(a) / work.sizes[mesh.start[a]], 0.6) -
        Math.min(mesh.length(b) / work.sizes[mesh.start[b]], 0.6),
    )
    .map((edge) => [mesh.start[edge], mesh.end(edge), edge]);
  while (front.length > 0) {
    const following: number[][] = [];
    for (const [a, b, hint] of front) {
      const isIt = (edge: number): boolean => mesh.start[edge] === a && mesh.end(edge) === b;
      const edge = isIt(hint) ? hint : (mesh.star(a).find(isIt) ?? mesh.star(b).map(previous).find(isIt));
      if (edge === undefined || !isFront(edge)) continue;
      const base = mesh.length(edge);
      const leg = Math.max(0.7 * base, Math.min((work.sizes[a] + work.sizes[b]) / 2, GROWTH * base));
      const height = Math.min(
        Math.sqrt(leg * leg - (base * base) / 4),
        Math.max(centreHeight(mesh, edge), base / 2),
      );
      const point = above(mesh, edge, height);
      const { holder, nearest, lines } = survey(mesh, edge, point);
      const crowdsLine = (line: number): boolean =>
        gapToSegment(point, mesh.position(mesh.start[line]), mesh.position(mesh.end(line))) < 0.42 * leg;
      if (
        holder < 0 ||
        nearest < Math.max(0.64 * leg, NEAREST * work.toleranceAt(point)) ||
        lines.some(crowdsLine)
      )
        continue;
      const vertex = addVertex(work, point, "free");
      mesh.insert(vertex, holder);
      for (const spoke of mesh.star(vertex)) {
        const sides = isLarge(spoke)
          ? [next(spoke)]
          : [spoke, next(spoke), previous(spoke)].map((side) => mesh.twin[side]);
        for (const side of sides) {
          if (side >= 0 && isFront(side)) following.push([mesh.start[side], mesh.end(side), side]);
        }
      }
    }
    front = following;
  }
}

/**
 * Delaunay refinement of the thin and the large triangles that are left, at off-centres (Üngör 2004). A line's edge
 * is halved instead where the new vertex would lie beyond it or press on it. Returns the new vertices.
 */
export function refinePoorTriangles(work: Work): number[] {
  const { mesh } = work;
  const added: number[] = [];
  const isLarge = (edge: number): boolean =>
    circumradius(mesh, edge) > LARGEST_RADIUS * sizeOfTriangle(work, edge);
  for (let triangle = 0, count = mesh.triangleCount; triangle < count; triangle++) {
    if (leastFreeSine(mesh, 3 * triangle) >= LEAST_SINE && !isLarge(3 * triangle)) continue;
    const edge = shortestEdge(mesh, 3 * triangle);
    const isCorner = facesCorner(mesh, edge);
    const point = above(mesh, edge, Math.min(centreHeight(mesh, edge), OFF_CENTRE * mesh.length(edge)));
    const { holder, nearest, lines } = survey(mesh, edge, point);
    const ends = (line: number): [Position, Position] => [
      mesh.position(mesh.start[line]),
      mesh.position(mesh.end(line)),
    ];
    const pressed = lines.find((line) => {
      const [a, b] = ends(line);
      const isBeyond = mesh.side(mesh.start[line], mesh.end(line), ...point) <= 0;
      // Within this lens the point would see the edge at over 120 degrees.
      const [p, q] = [gap(a, point), gap(b, point)];
      return (holder < 0 && isBeyond) || p * p + q * q + p * q < gap(a, b) ** 2;
    });
    if (pressed !== undefined) {
      const share = splitShare(mesh, pressed);
      const middle = between(...ends(pressed), share);
      const room = Math.min(
        Math.min(share, 1 - share) * mesh.length(pressed),
        gap(middle, mesh.position(mesh.apex(pressed))),
      );
      if (room < NEAREST * work.toleranceAt(middle)) continue;
      added.push(addVertex(work, middle, "slides"));
      mesh.split(pressed, added[added.length - 1]);
    } else if (!isCorner && holder >= 0 && nearest >= NEAREST * work.toleranceAt(point)) {
      added.push(addVertex(work, point, "free"));
      mesh.insert(added[added.length - 1], holder);
    }
  }
  return added;
}

/**
 * Where to split a line's edge: in the middle, unless it is a leg of a sharp corner. Halving those in turn would
 * never end, so the longer is cut to match the shorter, and a share of 0 leaves the edge alone.
 */
function splitShare(mesh: Triangulation, edge: number): number {
  for (const [leg, facing] of [
    [previous(edge), next(edge)],
    [next(edge), previous(edge)],
  ]) {
    const [length, other, opening] = [edge, leg, facing].map((side) => mesh.length(side));
    const isSharp = opening < Math.max(length, other) && sineFacing(mesh, facing) < LEAST_SINE;
    if (mesh.tag[leg] === LOOSE || !isSharp) continue;
    if (length - other < 0.7 * opening) return 0;
    return leg === previous(edge) ? other / length : 1 - other / length;
  }
  return 0.5;
}

function addVertex(work: Work, point: Position, freedom: "slides" | "free"): number {
  if (work.mesh.triangleCount >= work.maxElements)
    throw tooManyElements(`over ${work.maxElements}`, work.maxElements);
  work.sizes.push(work.sizeAt(point));
  work.freedom.push(freedom);
  return work.mesh.addVertex(point);
}

/** The point at a height over the middle of an edge, on the side of its triangle. */
function above(mesh: Triangulation, edge: number, height: number): Position {
  const [ax, ay] = mesh.position(mesh.start[edge]);
  const [bx, by] = mesh.position(mesh.end(edge));
  const share = height / mesh.length(edge);
  return [(ax + bx) / 2 - share * (by - ay), (ay + by) / 2 + share * (bx - ax)];
}

/**
 * Looks over the triangles that a new point would replace, without crossing lines: the one that holds it or -1,
 * the distance to their nearest vertex, and their edges on lines.
 */
function survey(
  mesh: Triangulation,
  from: number,
  [x, y]: Position,
): { holder: number; nearest: number; lines: number[] } {
  const cavity = new Set([triangleOf(from)]);
  const lines: number[] = [];
  let holder = -1;
  let nearest = Infinity;
  for (const triangle of cavity) {
    let holds = true;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const vertex = mesh.start[edge];
      nearest = Math.min(nearest, (mesh.x[vertex] - x) ** 2 + (mesh.y[vertex] - y) ** 2);
      holds &&= mesh.side(vertex, mesh.end(edge), x, y) >= 0;
      const twin = mesh.twin[edge];
      if (mesh.tag[edge] !== LOOSE) lines.push(edge);
      else if (!cavity.has(triangleOf(twin)) && mesh.inCircle(twin, x, y)) cavity.add(triangleOf(twin));
    }
    if (holds) holder = triangle;
  }
  return { holder, nearest: Math.sqrt(nearest), lines };
}
