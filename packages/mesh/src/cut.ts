import { matchTolerance } from "./geometry.js";
import {
  describeEdge,
  describePoint,
  distance,
  faceEnd,
  MeshError,
  type Point,
  type TriangleMesh,
  vertexAt,
} from "./mesh.js";

/** Points that straight segments join. */
export type Polyline = readonly (readonly [x: number, y: number])[];

/** For each vertex that elements use, one face along each of its edges, by the vertex at the other end. */
type Stars = Map<number, Map<number, number>>;

interface Search {
  readonly mesh: TriangleMesh;
  readonly stars: Stars;
  readonly tolerance: number;
  readonly refuse: (cause: string) => MeshError;
}

/**
 * Turns the interior edges along some polylines into a new boundary, on both sides: a dam of no thickness.
 * Each point must be a vertex, and each segment must cover whole edges. Cut a mesh before curving it.
 */
export function cutMesh(mesh: TriangleMesh, name: string, polylines: readonly Polyline[]): TriangleMesh {
  checkCut(mesh, name, polylines);
  const neighbours = mesh.neighbours.slice();
  const faceBoundary = mesh.faceBoundary.slice();
  const [stars, tolerance] = [vertexStars(mesh), matchTolerance(mesh)];
  polylines.forEach((polyline, index) => {
    const refuse = (cause: string): MeshError =>
      new MeshError(`Polyline ${index} of the cut "${name}" ${cause}`);
    for (const face of facesAlong({ mesh, stars, tolerance, refuse }, polyline)) {
      for (const side of [face, mesh.neighbours[face]]) {
        neighbours[side] = -1;
        faceBoundary[side] = mesh.boundaryNames.length;
      }
    }
  });
  return { ...mesh, neighbours, faceBoundary, boundaryNames: [...mesh.boundaryNames, name] };
}

function checkCut(mesh: TriangleMesh, name: string, polylines: readonly Polyline[]): void {
  if (mesh.curvature !== undefined)
    throw new MeshError(`The cut "${name}" needs straight edges. Cut the mesh before curving it.`);
  if (mesh.boundaryNames.includes(name))
    throw new MeshError(`The mesh already has a boundary "${name}". Give the cut another name.`);
  if (polylines.length === 0) throw new MeshError(`The cut "${name}" has no polyline. Give at least one.`);
}

function vertexStars({ triangles }: TriangleMesh): Stars {
  const stars: Stars = new Map();
  const link = (from: number, to: number, face: number): void => {
    stars.set(from, (stars.get(from) ?? new Map<number, number>()).set(to, face));
  };
  triangles.forEach((start, face) => {
    link(start, faceEnd(triangles, face), face);
    link(faceEnd(triangles, face), start, face);
  });
  return stars;
}

function facesAlong(search: Search, polyline: Polyline): number[] {
  const stops = polyline.map(([x, y]) => vertexUnder(search, { x, y }));
  const faces = stops.slice(1).flatMap((to, segment) => facesBetween(search, stops[segment], to));
  if (faces.length === 0) throw search.refuse("has no length. Give at least two different points.");
  return faces;
}

function vertexUnder({ mesh, stars, tolerance, refuse }: Search, point: Point): number {
  if (!Number.isFinite(point.x + point.y))
    throw refuse(`has the point ${describePoint(point)}. Give finite numbers.`);
  let [nearest, least] = [mesh.triangles[0], Infinity];
  for (const vertex of stars.keys()) {
    const gap = distance(vertexAt(mesh.vertices, vertex), point);
    if (gap < least) [nearest, least] = [vertex, gap];
  }
  if (least <= tolerance) return nearest;
  throw refuse(
    `has the point ${describePoint(point)}, which is not a vertex of the mesh. The nearest vertex is ${describePoint(vertexAt(mesh.vertices, nearest))}. Move the point, or use a mesh with a vertex there.`,
  );
}

function facesBetween({ mesh, stars, tolerance, refuse }: Search, from: number, to: number): number[] {
  const at = (vertex: number): Point => vertexAt(mesh.vertices, vertex);
  const [start, end] = [at(from), at(to)];
  const length = distance(start, end);
  const offLine = ({ x, y }: Point): number =>
    Math.abs((x - start.x) * (end.y - start.y) - (y - start.y) * (end.x - start.x)) / length;
  const faces: number[] = [];
  for (let here = from; here !== to; ) {
    const remaining = distance(at(here), end);
    const step = [...(stars.get(here) ?? [])].find(
      ([next]) => offLine(at(next)) <= tolerance && distance(at(next), end) < remaining,
    );
    if (step === undefined) {
      throw refuse(
        `leaves the edges of the mesh between ${describePoint(start)} and ${describePoint(end)}. The nearest vertex before it does is ${describePoint(at(here))}. Follow the edges from there, or use a mesh with edges along the line.`,
      );
    }
    const [next, face] = step;
    if (mesh.neighbours[face] < 0) {
      throw refuse(
        `runs along the ${describeEdge(mesh.vertices, here, next)}, which is already in the boundary "${mesh.boundaryNames[mesh.faceBoundary[face]]}". Cut only interior edges.`,
      );
    }
    faces.push(face);
    here = next;
  }
  return faces;
}
