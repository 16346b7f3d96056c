import { orient2d } from "robust-predicates";
import { boxAround, boxSearch, type Polygon, type Ring, ringSegments } from "./plane.js";

/** The number of the last polygon that holds a point, or -1. */
export type PolygonLocator = (x: number, y: number) => number;

/**
 * Indexes polygons for exact tests. A point on an edge counts as lying just east of it, or just north of a level
 * one, so that it belongs to exactly one of two polygons that share the edge.
 */
export function polygonLocator(polygons: readonly Polygon[]): PolygonLocator {
  const rings = polygons.flatMap((polygon, owner) =>
    polygon.flatMap((ring, i) =>
      ring.length < 3 ? [] : [{ ring, owner, isHole: i > 0, holds: ringTest(ring) }],
    ),
  );
  const search = boxSearch(rings.map(({ ring }) => ring));
  return (x, y) => {
    const found = search([x, y, x, y]);
    if (found.length > 1) found.sort((a, b) => b - a);
    // In this order a polygon's holes come before its outer ring.
    let excluded = -1;
    for (const number of found) {
      const { owner, isHole, holds } = rings[number];
      if (owner === excluded || !holds(x, y)) continue;
      if (!isHole) return owner;
      excluded = owner;
    }
    return -1;
  };
}

/** Counts the edges to the east of a point, among those in its horizontal strip. */
function ringTest(ring: Ring): (x: number, y: number) => boolean {
  const [, bottom, , top] = boxAround(ring);
  const edges = ringSegments(ring).filter(([a, b]) => a[1] !== b[1]);
  if (edges.length === 0) return () => false;
  // With strips as tall as the mean edge, the index is linear in size whatever the shape.
  const height = edges.reduce((sum, [a, b]) => sum + Math.abs(a[1] - b[1]), 0) / edges.length;
  const stripAt = (y: number): number => Math.floor((y - bottom) / height);
  const strips = Array.from({ length: stripAt(top) + 1 }, (): number[] => []);
  for (const [a, b] of edges) {
    const [low, high] = a[1] < b[1] ? [a, b] : [b, a];
    for (let i = stripAt(low[1]); i <= stripAt(high[1]); i++)
      strips[i].push(low[0], low[1], high[0], high[1]);
  }
  return (x, y) => {
    const strip = strips[stripAt(y)] ?? [];
    let inside = false;
    for (let i = 0; i < strip.length; i += 4) {
      if (y < strip[i + 1] || y >= strip[i + 3]) continue;
      if (orient2d(strip[i], strip[i + 1], strip[i + 2], strip[i + 3], x, y) < 0) inside = !inside;
    }
    return inside;
  };
}
