import { THIN_ANGLE } from "../quality.js";
import type { Layout } from "./layout.js";
import { least, type Polygon, type Position, polygonArea } from "./plane.js";
import { inradius, shortestEdge, sineFacing } from "./quality.js";
import type { Triangulation } from "./triangulation.js";

/** A least or greatest value, and where it is. */
export interface Extreme {
  readonly value: number;
  readonly at: Position;
}

/** What the mesher changed, and how good the triangles are. */
export interface MeshReport {
  /** How many points were dropped from densely digitised lines. */
  readonly thinned: number;
  /** How many times a point was moved or a line bent, and the farthest. */
  readonly snapped: number;
  readonly largestSnap?: Extreme;
  /** A point of each outline, hole or break polygon that snapping left with under half its area. */
  readonly collapsed: readonly Position[];
  /** In degrees. */
  readonly smallestAngle: Extreme;
  /** How many triangles have an angle under 25 degrees. */
  readonly thinTriangles: number;
  readonly smallestInradius: Extreme;
  readonly medianInradius: number;
}

export function reportOn(
  mesh: Triangulation,
  { thinned, network: { moves } }: Layout,
  given: readonly Polygon[],
  snapped: readonly Polygon[],
): MeshReport {
  const measure = (of: (edge: number) => number): Float64Array =>
    new Float64Array(mesh.triangleCount).map((_, triangle) => of(3 * triangle));
  const smallest = (values: Float64Array): Extreme => {
    const value = values.reduce((a, b) => Math.min(a, b));
    return { value, at: mesh.centroid(values.indexOf(value)) };
  };
  const angles = measure((edge) => (Math.asin(sineFacing(mesh, shortestEdge(mesh, edge))) * 180) / Math.PI);
  const radii = measure((edge) => inradius(mesh, edge));
  const farthest = least(moves, ({ distance }) => -distance);
  return {
    thinned,
    snapped: moves.length,
    largestSnap: farthest && { value: farthest.distance, at: farthest.at },
    collapsed: given
      .filter((polygon, i) => polygonArea(snapped[i]) < polygonArea(polygon) / 2)
      .map(([ring]) => ring[0]),
    smallestAngle: smallest(angles),
    thinTriangles: angles.filter((angle) => angle < THIN_ANGLE).length,
    smallestInradius: smallest(radii),
    medianInradius: radii.toSorted()[radii.length >> 1],
  };
}
