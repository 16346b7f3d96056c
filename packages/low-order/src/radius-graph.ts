import type { SbpOperators } from "@shoal/operators";
import { isConnected, type WeightedEdge } from "./graph.js";

/** Node i has a ball of radius α wᵢᵖ, where wᵢ is its quadrature weight: paper 2 (A.1). */
export interface RadiusGraphOptions {
  /** α. */
  readonly radius: number;
  /** p, which is 1/4 by default. */
  readonly power?: number;
}

/** Radii are tried in steps of 0.05. */
const stepsPerUnit = 20;

/** Joins two nodes, with weight 1, if either lies in the other's ball on the reference triangle. */
export function radiusGraph(
  { r, s, weights }: SbpOperators,
  { radius, power = 1 / 4 }: RadiusGraphOptions,
): WeightedEdge[] {
  if (!(radius > 0 && Number.isFinite(radius))) {
    throw new RangeError(`The radius of a graph must be a positive, finite number, not ${radius}.`);
  }
  if (!Number.isFinite(power)) throw new RangeError(`The power of the weights must be finite, not ${power}.`);
  const reach = weights.map((weight) => radius * weight ** power);
  const edges: WeightedEdge[] = [];
  for (let first = 0; first < r.length; first++) {
    for (let second = first + 1; second < r.length; second++) {
      const distance = Math.hypot(r[second] - r[first], s[second] - s[first]);
      if (distance <= Math.max(reach[first], reach[second])) edges.push({ first, second, weight: 1 });
    }
  }
  return edges;
}

/** The smallest multiple of 0.05 whose `radiusGraph` is connected. */
export function smallestRadius(operators: SbpOperators): number {
  for (let step = 1; ; step++) {
    const radius = step / stepsPerUnit;
    if (isConnected(radiusGraph(operators, { radius }), operators.nodeCount)) return radius;
  }
}
