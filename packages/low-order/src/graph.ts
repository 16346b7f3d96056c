import type { EdgeOperator } from "@shoal/operators";

/** An edge between two nodes. The greater its weight, the more of the operator it carries. */
export interface WeightedEdge {
  readonly first: number;
  readonly second: number;
  readonly weight: number;
}

/** Edges that the symmetries of the triangle carry into each other: their weight, and "0-1 2-3 ...". */
export type EdgeOrbit = readonly [weight: number, pairs: string];

export function expandEdgeOrbits(orbits: readonly EdgeOrbit[]): WeightedEdge[] {
  return orbits.flatMap(([weight, pairs]) =>
    pairs.split(" ").map((pair) => {
      const [first, second] = pair.split("-").map(Number);
      return { first, second, weight };
    }),
  );
}

/** Checks a graph and puts it in the order of an `EdgeOperator`. */
export function sortedGraph(graph: readonly WeightedEdge[], nodeCount: number): WeightedEdge[] {
  const edges = graph.toSorted((a, b) => a.first - b.first || a.second - b.second);
  edges.forEach(({ first, second, weight }, index) => {
    const refuse = (cause: string): RangeError => new RangeError(`Edge ${first}-${second} ${cause}.`);
    if (!([first, second].every(Number.isInteger) && first >= 0 && first < second && second < nodeCount)) {
      throw refuse(`must join two of the nodes 0 to ${nodeCount - 1}, the lower first`);
    }
    if (!(weight > 0 && Number.isFinite(weight)))
      throw refuse(`needs a positive, finite weight, not ${weight}`);
    if (index > 0 && edges[index - 1].first === first && edges[index - 1].second === second) {
      throw refuse("is listed twice");
    }
  });
  return edges;
}

/** Puts the r and s components of vectors on the edges of a sorted graph. */
export function edgeOperator(graph: readonly WeightedEdge[], [r, s]: readonly Float64Array[]): EdgeOperator {
  return {
    first: Int32Array.from(graph, (edge) => edge.first),
    second: Int32Array.from(graph, (edge) => edge.second),
    r,
    s,
  };
}

export function isConnected(graph: readonly WeightedEdge[], nodeCount: number): boolean {
  const reached = new Set([0]);
  // The loop also visits the nodes that it adds.
  for (const node of reached) {
    for (const { first, second } of graph) {
      if (first === node || second === node) reached.add(first).add(second);
    }
  }
  return reached.size === nodeCount;
}
