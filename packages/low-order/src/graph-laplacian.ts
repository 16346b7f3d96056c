import type { EdgeOperator, SbpOperators } from "@shoal/operators";
import { closureTarget, potentialFlows } from "./closure.js";
import { edgeOperator, isConnected } from "./graph.js";
import { radiusGraph, smallestRadius } from "./radius-graph.js";

/**
 * The low-order operator of paper 2, appendix A: Sᵢⱼ = φᵢ - φⱼ on the edges of a `radiusGraph`, by default the
 * smallest. (A.5) means L φ = -½ B 1; the paper's next sentence drops the sign. The vectors close, but do not
 * differentiate linear functions exactly.
 */
export function graphLaplacianOperator(
  operators: SbpOperators,
  { radius = smallestRadius(operators) }: { readonly radius?: number } = {},
): EdgeOperator {
  const graph = radiusGraph(operators, { radius });
  if (!isConnected(graph, operators.nodeCount)) {
    throw new RangeError(
      `A radius of ${radius} does not connect the ${operators.family} nodes of degree ${operators.degree}. The smallest that does, in steps of 0.05, is ${smallestRadius(operators)}.`,
    );
  }
  return edgeOperator(
    graph,
    potentialFlows(graph, [closureTarget(operators, 0), closureTarget(operators, 1)]),
  );
}
