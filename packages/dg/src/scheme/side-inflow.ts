import { type IntervalMesh, locateInInterval } from "@shoal/mesh";
import type { Rule } from "../space/rule.js";

/**
 * Each node's share of an inflow that is even along a reach. The shares sum to 1. An element spreads its part over
 * all its nodes, since it could not resolve anything narrower.
 */
export function reachShares(
  mesh: IntervalMesh,
  { weights }: Rule,
  [from, to]: readonly [number, number],
): Float64Array {
  const { vertices, elementCount } = mesh;
  const holder = locateInInterval(mesh, from)?.element;
  const partOf = (element: number): number =>
    from === to
      ? Number(element === holder)
      : Math.max(0, Math.min(to, vertices[element + 1]) - Math.max(from, vertices[element])) / (to - from);
  return Float64Array.from(
    { length: elementCount * weights.length },
    (_, node) => (partOf(Math.floor(node / weights.length)) * weights[node % weights.length]) / 2,
  );
}
