import type { EdgeOperator, SbpOperators } from "@shoal/operators";
import { closureTarget, potentialFlows } from "./closure.js";
import { edgeOperator, isConnected } from "./graph.js";
import { radiusGraph, smallestRadius } from "./radius-graph.js";

/** The α that paper 2 recommends. */
const publishedRadius = 1;

/** The vectors are of order one, so a shorter one is zero by symmetry. */
const roundOff = 1e-13;

/**
 * The low-order operator of paper 2, appendix A: Sᵢⱼ = φᵢ - φⱼ on the edges of a `radiusGraph`. (A.5) means
 * L φ = -½ B 1; the paper's next sentence drops the sign. The vectors close, but do not differentiate linear
 * functions exactly. The default radius is the paper's 1, or `smallestRadius` where that is larger. Edges
 * between nodes of equal potential carry nothing and have no direction, so they are left out.
 */
export function graphLaplacianOperator(
  operators: SbpOperators,
  { radius = Math.max(publishedRadius, smallestRadius(operators)) }: { readonly radius?: number } = {},
): EdgeOperator {
  const graph = radiusGraph(operators, { radius });
  if (!isConnected(graph, operators.nodeCount)) {
    throw new RangeError(
      `A radius of ${radius} does not connect the ${operators.family} nodes of degree ${operators.degree}. The smallest that does, in steps of 0.05, is ${smallestRadius(operators)}.`,
    );
  }
  const [r, s] = potentialFlows(graph, [closureTarget(operators, 0), closureTarget(operators, 1)]);
  const carries = (_: unknown, edge: number): boolean => Math.hypot(r[edge], s[edge]) > roundOff;
  return edgeOperator(graph.filter(carries), [r.filter(carries), s.filter(carries)]);
}
