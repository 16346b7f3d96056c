import { LOOSE, next, previous, type Triangulation } from "./triangulation.js";

/** The sine of the angle that triangles must exceed, with a margin for round-off. */
export const LEAST_SINE = Math.sin((25.05 * Math.PI) / 180);

// Each function takes a triangle by any of its edges.

export function doubleArea(mesh: Triangulation, edge: number): number {
  const apex = mesh.apex(edge);
  return mesh.side(mesh.start[edge], mesh.end(edge), mesh.x[apex], mesh.y[apex]);
}

export function inradius(mesh: Triangulation, edge: number): number {
  return doubleArea(mesh, edge) / (mesh.length(edge) + mesh.length(next(edge)) + mesh.length(previous(edge)));
}

export function circumradius(mesh: Triangulation, edge: number): number {
  return (
    (mesh.length(edge) * mesh.length(next(edge)) * mesh.length(previous(edge))) / (2 * doubleArea(mesh, edge))
  );
}

export function shortestEdge(mesh: Triangulation, edge: number): number {
  const shorter = mesh.length(next(edge)) < mesh.length(edge) ? next(edge) : edge;
  return mesh.length(previous(edge)) < mesh.length(shorter) ? previous(edge) : shorter;
}

/** The sine of the angle that faces an edge. */
export function sineFacing(mesh: Triangulation, edge: number): number {
  return doubleArea(mesh, edge) / (mesh.length(next(edge)) * mesh.length(previous(edge)));
}

/** Whether the angle that faces an edge lies between two given lines, so that nothing can widen it. */
export function facesCorner(mesh: Triangulation, edge: number): boolean {
  return mesh.tag[next(edge)] !== LOOSE && mesh.tag[previous(edge)] !== LOOSE;
}

/** The sine of the smallest angle that the mesher is free to change; negative for an inverted triangle. */
export function leastFreeSine(mesh: Triangulation, edge: number): number {
  const shortest = shortestEdge(mesh, edge);
  if (!facesCorner(mesh, shortest)) return sineFacing(mesh, shortest);
  const [a, b] = [next(shortest), previous(shortest)];
  return sineFacing(mesh, mesh.length(a) < mesh.length(b) ? a : b);
}

/** How far the circumcentre lies from the middle of an edge, towards its triangle. */
export function centreHeight(mesh: Triangulation, edge: number): number {
  const base = mesh.length(edge);
  const spread = mesh.length(next(edge)) ** 2 + mesh.length(previous(edge)) ** 2 - base * base;
  return (base * spread) / (4 * doubleArea(mesh, edge));
}
