import { linearExactOperator, type WeightedEdge } from "@shoal/low-order";
import type { SbpOperators } from "@shoal/operators";

/** Edges that the symmetries of the triangle carry into each other, and the weight that they share. */
export interface GraphOrbit {
  readonly pairs: readonly (readonly [number, number])[];
  readonly weight: number;
}

const reweightings = 300;
/** Keeps the weight of a vanishing edge positive. */
const lengthFloor = 1e-9;
/** Edges with shorter vectors are dropped: the first of these that leaves the operator exact is used. */
const pruningLengths = [1e-4, 1e-5, 1e-6, 1e-7];
const weightDigits = 6;

/**
 * The graph on which the linear-exact operator diffuses least. Reweighted least-norm steps on the complete
 * graph minimise Σ |c| ℓ², for edge vectors c and edge lengths ℓ, and drive most of the vectors to zero.
 */
export function findGraph(operators: SbpOperators): GraphOrbit[] {
  const complete = edgeOrbits(operators);
  const spans = complete.map(([pair]) => squaredSpan(operators, pair));
  const weighted = (lengths: readonly number[]): GraphOrbit[] =>
    complete.map((pairs, i) => ({ pairs, weight: (lengths[i] + lengthFloor) / spans[i] }));
  let lengths = complete.map(() => 1);
  for (let step = 0; step < reweightings; step++) lengths = vectorLengths(operators, weighted(lengths));
  const rounded = weighted(lengths).map(({ pairs, weight }) => ({
    pairs,
    weight: Number(weight.toPrecision(weightDigits)),
  }));
  const graph = pruningLengths
    .map((shortest) => rounded.filter((_, i) => lengths[i] >= shortest))
    .find((pruned) => isExact(operators, pruned));
  if (graph === undefined) {
    throw new Error(
      `Every pruned graph of the ${operators.family} rule of degree ${operators.degree} is inexact.`,
    );
  }
  return graph;
}

function edgesOf(graph: readonly GraphOrbit[]): WeightedEdge[] {
  return graph.flatMap(({ pairs, weight }) => pairs.map(([first, second]) => ({ first, second, weight })));
}

function isExact(operators: SbpOperators, graph: readonly GraphOrbit[]): boolean {
  try {
    linearExactOperator(operators, edgesOf(graph));
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** |c| of each orbit on the equilateral triangle of side 2, to which the edge vectors map like normals. */
function vectorLengths(operators: SbpOperators, graph: readonly GraphOrbit[]): number[] {
  const { first, second, r, s } = linearExactOperator(operators, edgesOf(graph));
  return graph.map(({ pairs: [[i, j]] }) => {
    const edge = first.findIndex((node, e) => node === i && second[e] === j);
    return Math.sqrt(r[edge] ** 2 - r[edge] * s[edge] + s[edge] ** 2);
  });
}

/** ℓ² on the equilateral triangle of side 2. */
function squaredSpan({ r, s }: SbpOperators, [i, j]: readonly [number, number]): number {
  const [dr, ds] = [r[j] - r[i], s[j] - s[i]];
  return dr * dr + dr * ds + ds * ds;
}

/** All pairs of nodes, grouped by symmetry. */
function edgeOrbits(operators: SbpOperators): [number, number][][] {
  const symmetries = nodeSymmetries(operators);
  const orbits = new Map<number, [number, number][]>();
  for (let i = 0; i < operators.nodeCount; i++) {
    for (let j = i + 1; j < operators.nodeCount; j++) {
      const images = symmetries.map(
        (to) => Math.min(to[i], to[j]) * operators.nodeCount + Math.max(to[i], to[j]),
      );
      const key = Math.min(...images);
      orbits.set(key, [...(orbits.get(key) ?? []), [i, j]]);
    }
  }
  return [...orbits.values()];
}

/** For each of the six symmetries of the triangle, the node to which it carries each node. */
function nodeSymmetries({ r, s }: SbpOperators): number[][] {
  const nodes = Array.from(r, (_, i) => [r[i], s[i], -1 - r[i] - s[i]]);
  const axes = [0, 1, 2];
  return axes.flatMap((a) =>
    axes
      .filter((b) => b !== a)
      .map((b) =>
        nodes.map((from) => nodes.findIndex((to) => Math.hypot(to[0] - from[a], to[1] - from[b]) < 1e-12)),
      ),
  );
}
