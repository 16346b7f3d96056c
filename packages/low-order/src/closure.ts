import { referenceNormals, type SbpOperators } from "@shoal/operators";
import type { WeightedEdge } from "./graph.js";
import { leastNormSolutions } from "./least-norm.js";

/** What one component of the vectors leaving each node must sum to: -½ B 1, with B of paper 2 (A.2). */
export function closureTarget(
  { nodeCount, faceNodes, faceWeights, pointsPerFace }: SbpOperators,
  axis: 0 | 1,
): Float64Array {
  const target = new Float64Array(nodeCount);
  for (const [point, node] of faceNodes.entries()) {
    const normal = referenceNormals[Math.floor(point / pointsPerFace)];
    target[node] -= (faceWeights[point % pointsPerFace] * normal[axis]) / 2;
  }
  return target;
}

/**
 * For each b that sums to zero, the edge values weight (φᵢ - φⱼ), where L φ = b and L is the Laplacian of a
 * connected graph. The values that leave node i sum to bᵢ, and no others that do have a smaller weighted norm.
 */
export function potentialFlows(
  graph: readonly WeightedEdge[],
  sources: readonly Float64Array[],
): Float64Array[] {
  const incidence = graph.map(({ first, second, weight }) => ({
    rows: [first, second],
    values: [1, -1],
    weight,
  }));
  return leastNormSolutions(incidence, sources).solutions;
}
