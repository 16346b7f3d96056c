import {
  type Graph,
  type Index,
  indexTable,
  mapReals,
  math,
  minOf,
  type PerPoint,
  type PhaseOptions,
  perPoint,
  type Real,
  type Reals,
  reduce,
  sumOverPairs,
  table,
} from "@shoal/kernel";

/** An element whose low-order update is to be corrected towards high order, pair by pair. */
export interface ConvexElement {
  /** How many the element has. */
  readonly nodes: number;
  /** The pairs that either scheme couples. */
  readonly graph: Graph;
  /** The length of the Euler step. */
  readonly dt: Real;
  /** The volume that a node may give up: its low-order depth times its mass. */
  spare(node: Index): Real;
  /** The rates at which the first and second node of a pair gain at high order. Their depths h are opposite. */
  antidiffusion(first: Index, second: Index, pair: Index): readonly [Reals, Reals];
}

/**
 * Σ lᵢⱼ Aᵢⱼ / dt of paper 2 (4.4), with the factors of (4.7): each of a node's pairs may take an equal share of what it
 * has to spare. With the scope `element`, all pairs take the least factor, which keeps the entropy inequality.
 */
export function convexCorrection(
  element: ConvexElement,
  scope: "element" | "node",
  { onlyIf = 1 }: PhaseOptions = {},
): PerPoint<string> {
  const { nodes, graph, dt, antidiffusion } = element;
  const ends = [...graph.first, ...graph.second];
  const lambda = table(
    Array.from({ length: nodes }, (_, node) => 1 / ends.filter((end) => end === node).length),
  );
  const allowance = perPoint(nodes, (i) => ({ volume: math`${lambda(i)} * ${element.spare(i)}` }), {
    onlyIf,
  });
  const pairFactor = (i: Index, j: Index, pair: Index): Real => {
    const gain = math`${dt} * ${antidiffusion(i, j, pair)[0].h}`;
    const allowed = math`${gain} < 0 ? ${allowance(i).volume} : ${allowance(j).volume}`;
    return math`abs(${gain}) <= ${allowed} ? 1 : ${allowed} / abs(${gain})`;
  };
  const [first, second] = [indexTable(graph.first), indexTable(graph.second)];
  const { least } = reduce(
    graph.first.length,
    (pair) => ({ least: minOf(pairFactor(first(pair), second(pair), pair)) }),
    { onlyIf },
  );
  const limited = (i: Index, j: Index, pair: Index): [Reals, Reals] => {
    const factor = scope === "element" ? least : pairFactor(i, j, pair);
    const [toFirst, toSecond] = antidiffusion(i, j, pair).map((gain) =>
      mapReals(gain, (part) => math`${factor} * ${part}`),
    );
    return [toFirst, toSecond];
  };
  return sumOverPairs(nodes, graph, limited, { onlyIf });
}
