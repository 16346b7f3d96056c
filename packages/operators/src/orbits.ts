import type { TriangleRule } from "./triangle.js";

/**
 * Nodes that the symmetries of the triangle carry into each other, with the weight of each. The coordinates
 * are 2λ - 1 for the barycentric coordinates λ, so they sum to -1, and any two of them are a node's r and s.
 */
export type Orbit = readonly [a: number, b: number, c: number, weight: number];

/** Lists each distinct node. No arithmetic is done, so a symmetric rule stays symmetric to the bit. */
export function expandOrbits(orbits: readonly Orbit[]): TriangleRule {
  const nodes = orbits.flatMap(([a, b, c, weight]) => {
    const images = [
      [a, b],
      [b, c],
      [c, a],
      [b, a],
      [c, b],
      [a, c],
    ];
    return images
      .filter(([r, s], index) => images.findIndex((other) => other[0] === r && other[1] === s) === index)
      .map(([r, s]) => ({ r, s, weight }));
  });
  return {
    r: Float64Array.from(nodes, (node) => node.r),
    s: Float64Array.from(nodes, (node) => node.s),
    weights: Float64Array.from(nodes, (node) => node.weight),
  };
}
