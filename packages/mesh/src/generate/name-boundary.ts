import { faceEnd, MeshError, type TriangleMesh } from "../mesh.js";
import { cleanLine, positive } from "./plan.js";
import {
  between,
  boxAround,
  boxSearch,
  describe,
  gap,
  gapToSegment,
  least,
  lineSegments,
  nearestOnSegments,
  type Polygon,
  type Position,
  ringSegments,
  type Segment,
} from "./plane.js";
import { polygonLocator } from "./polygon-locator.js";
import { next } from "./triangulation.js";

/** A selection of outer faces. */
export type Stretch =
  /** Faces whose middles are in or on one of the polygons. */
  | { readonly inside: readonly Polygon[] }
  /** Faces whose ends and middles are within the tolerance of a line; by default half the face's length. */
  | { readonly along: readonly Position[]; readonly tolerance?: number }
  /** The shorter way round between the vertices nearest two points, each within the tolerance of the boundary; by default a face's length. */
  | { readonly between: readonly [Position, Position]; readonly tolerance?: number };

/** The share of a face's length within which it lies on a polygon's edge. */
const ON_EDGE = 1e-6;

/** The mesh with a stretch of its outer faces under a name, new or not. Names left with no face are dropped. */
export function nameBoundary(mesh: TriangleMesh, name: string, stretch: Stretch): TriangleMesh {
  const faces = outerFaces(mesh);
  const what = `Boundary "${name}"`;
  if (faces.length === 0) throw new MeshError(`${what} cannot be named: the mesh has no outer faces.`);
  if (!("inside" in stretch) && stretch.tolerance !== undefined)
    positive(stretch.tolerance, `The tolerance of "${name}"`);
  const points =
    "inside" in stretch ? stretch.inside.flat(2) : "along" in stretch ? stretch.along : stretch.between;
  cleanLine(points, what, 2);
  const chosen = new Set(select(mesh, faces, stretch));
  if (chosen.size > 0) return withFaceNames(mesh, (face) => (chosen.has(face) ? name : undefined));

  const segments = faces.map((face) => faceSegment(mesh, face));
  const pairs = points
    .filter((_, i) => i % Math.ceil(points.length / 100) === 0)
    .map((point): Segment => [point, nearestOnSegments(point, segments)]);
  // Of two ends, the one that is farther off is at fault.
  const [point, foot] = least(pairs, (pair) => ("between" in stretch ? -1 : 1) * gap(...pair));
  throw new MeshError(
    `${what} selects no outer face. The boundary point nearest to ${describe(point)} is ${describe(foot)}, ${Number(gap(point, foot).toPrecision(3))} away. Move or widen the selection so that it covers a face of the boundary.`,
  );
}

/** Names the faces of the boundary `from` after the nearest side of their bounding box: left, right, bottom or top. */
export function nameSides(mesh: TriangleMesh, from = "boundary"): TriangleMesh {
  const isFrom = (face: number): boolean => mesh.boundaryNames[mesh.faceBoundary[face]] === from;
  const box = boxAround(outerFaces(mesh).flatMap((face) => faceSegment(mesh, face)));
  const sides = ["left", "right", "bottom", "top"];
  const named = (face: number): string | undefined => {
    if (!isFrom(face)) return undefined;
    const [x, y] = between(...faceSegment(mesh, face), 0.5);
    const distances = [x - box[0], box[2] - x, y - box[1], box[3] - y];
    return sides[distances.indexOf(Math.min(...distances))];
  };
  return withFaceNames(mesh, named, sides);
}

/** Renames the outer faces for which `nameOf` has a name, and lists only the names in use. */
export function withFaceNames(
  mesh: TriangleMesh,
  nameOf: (face: number) => string | undefined,
  order: readonly string[] = [],
): TriangleMesh {
  const faces = outerFaces(mesh);
  const names = faces.map((face) => nameOf(face) ?? mesh.boundaryNames[mesh.faceBoundary[face]]);
  const used = new Set(names);
  const boundaryNames = [...new Set([...order, ...mesh.boundaryNames, ...used])].filter((name) =>
    used.has(name),
  );
  const numbers = new Map(boundaryNames.map((name, i) => [name, i]));
  const faceBoundary = mesh.faceBoundary.slice();
  for (const [i, face] of faces.entries()) faceBoundary[face] = numbers.get(names[i]) ?? -1;
  return { ...mesh, faceBoundary, boundaryNames };
}

function select(mesh: TriangleMesh, faces: number[], stretch: Stretch): number[] {
  if ("between" in stretch) return facesBetween(mesh, faces, stretch.between, stretch.tolerance);
  const lines =
    "along" in stretch ? lineSegments(stretch.along) : stretch.inside.flat().flatMap(ringSegments);
  const search = boxSearch(lines);
  const isNear = (point: Position, reach: number): boolean =>
    search(boxAround([point], reach)).some((line) => gapToSegment(point, ...lines[line]) <= reach);
  const polygonAt = polygonLocator("inside" in stretch ? stretch.inside : []);
  return faces.filter((face) => {
    const [a, b] = faceSegment(mesh, face);
    const middle = between(a, b, 0.5);
    if ("inside" in stretch) return polygonAt(...middle) >= 0 || isNear(middle, ON_EDGE * gap(a, b));
    return [a, middle, b].every((point) => isNear(point, stretch.tolerance ?? gap(a, b) / 2));
  });
}

function facesBetween(
  mesh: TriangleMesh,
  faces: number[],
  ends: Segment,
  tolerance: number | undefined,
): number[] {
  const length = (face: number): number => gap(...faceSegment(mesh, face));
  const following = (face: number): number => {
    let other = next(face);
    while (mesh.neighbours[other] >= 0) other = next(mesh.neighbours[other]);
    return other;
  };
  const [first, second] = ends.map((point) => {
    const face = least(faces, (candidate) => gapToSegment(point, ...faceSegment(mesh, candidate)));
    const [a, b] = faceSegment(mesh, face);
    if (gapToSegment(point, a, b) > (tolerance ?? length(face))) return undefined;
    return gap(point, a) <= gap(point, b) ? face : following(face);
  });
  if (first === undefined || second === undefined) return [];
  const loop = [first];
  for (let face = following(first); face !== first; face = following(face)) loop.push(face);
  const cut = loop.indexOf(second);
  if (cut < 0) {
    throw new MeshError(
      `No stretch of boundary joins ${describe(ends[0])} and ${describe(ends[1])}: they lie on separate rings. Give two points of one ring.`,
    );
  }
  return least([loop.slice(0, cut), loop.slice(cut)], (way) =>
    way.reduce((sum, face) => sum + length(face), 0),
  );
}

function outerFaces({ faceBoundary }: TriangleMesh): number[] {
  const faces: number[] = [];
  for (let face = 0; face < faceBoundary.length; face++) if (faceBoundary[face] >= 0) faces.push(face);
  return faces;
}

function faceSegment({ vertices, triangles }: TriangleMesh, face: number): Segment {
  const position = (vertex: number): Position => [vertices[2 * vertex], vertices[2 * vertex + 1]];
  return [position(triangles[face]), position(faceEnd(triangles, face))];
}
