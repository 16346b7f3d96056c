import type { EdgeOperator, SbpOperators } from "@shoal/operators";
import { closureTarget } from "./closure.js";
import { edgeOperator, expandEdgeOrbits, sortedGraph, type WeightedEdge } from "./graph.js";
import { graphTable } from "./graph-table.js";
import { leastNormSolutions, type SparseColumn } from "./least-norm.js";

/** The conditions have entries of order one, so a larger error is not round-off. */
const exactTolerance = 1e-13;

/**
 * Antisymmetric edge vectors cᵢⱼ that close and differentiate linear functions exactly:
 *
 *     Σⱼ cᵢⱼ + ½ Σ (face weight) n = 0, the second sum over the face points at node i,
 *     Σⱼ cᵢⱼ (xⱼ - xᵢ)ᵀ = wᵢ I.
 *
 * Of all such vectors on the edges of `graph`, these have the least Σ |c|² / weight. The default graph and its
 * weights make Σ |c| length², the numerical diffusion, least, and have the symmetries of the triangle.
 * Throws a RangeError if the graph has too few edges to meet the conditions.
 */
export function linearExactOperator(
  operators: SbpOperators,
  graph: readonly WeightedEdge[] = tabulatedGraph(operators),
): EdgeOperator {
  const edges = sortedGraph(graph, operators.nodeCount);
  // The r and s components meet the same conditions with different right-hand sides.
  const { solutions, error } = leastNormSolutions(
    edges.map((edge) => conditionsOn(edge, operators)),
    [targets(operators, 0), targets(operators, 1)],
  );
  if (!(error < exactTolerance)) {
    throw new RangeError(
      `No operator on these ${edges.length} edges is exact for linear functions: an error of ${error.toExponential(1)} remains. Add edges, or make their weights less unequal.`,
    );
  }
  return edgeOperator(edges, solutions);
}

function tabulatedGraph({ degree, family }: SbpOperators): WeightedEdge[] {
  const orbits = graphTable[family][degree];
  if (orbits === undefined) {
    throw new RangeError(`There is no graph for the ${family} rule of degree ${degree}. Pass one.`);
  }
  return expandEdgeOrbits(orbits);
}

/** Node i has three conditions: row 3i for closure, and the next two for the derivatives of r and s. */
function conditionsOn({ first, second, weight }: WeightedEdge, { r, s }: SbpOperators): SparseColumn {
  const dr = r[second] - r[first];
  const ds = s[second] - s[first];
  return {
    rows: [first, second].flatMap((node) => [3 * node, 3 * node + 1, 3 * node + 2]),
    values: [1, dr, ds, -1, dr, ds],
    weight,
  };
}

function targets(operators: SbpOperators, axis: 0 | 1): Float64Array {
  const target = new Float64Array(3 * operators.nodeCount);
  for (const [node, sum] of closureTarget(operators, axis).entries()) {
    target[3 * node] = sum;
    target[3 * node + 1 + axis] = operators.weights[node];
  }
  return target;
}
