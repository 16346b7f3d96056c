import type { EdgeOperator, SbpOperators } from "@shoal/operators";
import { closureTarget, potentialFlows } from "./closure.js";
import { isConnected, sortedGraph } from "./graph.js";

/** The derivatives of an element's map at the nodes. */
export type NodalFactors = Readonly<Record<"xr" | "xs" | "yr" | "ys", Float64Array>>;

/** The physical vector of each edge, which leaves the edge's first node. */
export interface EdgeVectors {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** An edge whose vector vanishes keeps this share of the largest weight, so that it still connects its nodes. */
const leastWeight = 1e-6;

/**
 * Maps edge vectors ĉ to curved elements as ½ (Gᵢ + Gⱼ) ĉ, with G = [[ys, -yr], [-xs, xr]]. That alone does not
 * close for a sparse operator, so a potential flow with weights |ĉ| carries off each node's residual. Closure
 * then holds to round-off for maps up to the degree of the operators. Each call returns new arrays.
 */
export function curvedEdges(
  operators: SbpOperators,
  operator: EdgeOperator,
): (factors: NodalFactors) => EdgeVectors {
  const { nodeCount } = operators;
  const { first, second, r, s } = operator;
  const flows = unitFlows(operator, nodeCount);
  const [targetR, targetS] = [closureTarget(operators, 0), closureTarget(operators, 1)];
  const residual = new Float64Array(nodeCount);

  /** One component, whose row of G is sign (a, -b). */
  const component = (a: Float64Array, b: Float64Array, sign: number): Float64Array => {
    if (a.length !== nodeCount || b.length !== nodeCount) {
      throw new RangeError(
        `Edges need geometric factors at ${nodeCount} nodes, not ${a.length} and ${b.length}.`,
      );
    }
    const c = new Float64Array(first.length);
    for (let i = 0; i < nodeCount; i++) residual[i] = -sign * (a[i] * targetR[i] - b[i] * targetS[i]);
    for (let edge = 0; edge < c.length; edge++) {
      const i = first[edge];
      const j = second[edge];
      c[edge] = (sign * ((a[i] + a[j]) * r[edge] - (b[i] + b[j]) * s[edge])) / 2;
      residual[i] += c[edge];
      residual[j] -= c[edge];
    }
    for (let i = 0; i < nodeCount; i++) {
      const flow = flows[i];
      for (let edge = 0; edge < c.length; edge++) c[edge] -= residual[i] * flow[edge];
    }
    return c;
  };
  return ({ xr, xs, yr, ys }) => ({ x: component(ys, yr, 1), y: component(xs, xr, -1) });
}

/** The flow from a unit source at each node to equal sinks at all nodes: the pseudo-inverse that elements share. */
function unitFlows({ first, second, r, s }: EdgeOperator, nodeCount: number): Float64Array[] {
  const lengths = r.map((_, edge) => Math.hypot(r[edge], s[edge]));
  const floor = leastWeight * Math.max(...lengths);
  const graph = Array.from(lengths, (length, edge) => ({
    first: first[edge],
    second: second[edge],
    weight: Math.max(length, floor),
  }));
  if (!isConnected(sortedGraph(graph, nodeCount), nodeCount)) {
    throw new RangeError(
      `These edges do not connect all ${nodeCount} nodes. Use an operator built for the same rule.`,
    );
  }
  const sources = Array.from({ length: nodeCount }, (_, source) =>
    Float64Array.from({ length: nodeCount }, (_, node) => Number(node === source) - 1 / nodeCount),
  );
  return potentialFlows(graph, sources);
}
