import { apply, Expression, namesOf, type Real, type Reals, recordOf } from "./formula/real.js";
import type { Counter, Index } from "./indices.js";

/** Pairs of an item's points, sorted by their first point. */
export interface Graph {
  readonly first: Int32Array;
  readonly second: Int32Array;
}

/** Where `onlyIf` is false for an item, a phase gives zeros, and a runtime skips its work if it can. */
export interface PhaseOptions {
  readonly onlyIf?: Real;
}

interface Loop {
  readonly onlyIf: Real;
  readonly counter: Counter;
  readonly values: readonly Real[];
}

/** A phase with a result for each point. On a GPU, a barrier follows it. */
export type PointPhase = Loop & { readonly points: number } & (
    | { readonly kind: "map" }
    | { readonly kind: "collect"; readonly targets: Int32Array }
    | {
        readonly kind: "pairs";
        readonly graph: Graph;
        readonly first: Counter;
        readonly second: Counter;
        /** What the second point receives; `values` go to the first. */
        readonly secondValues: readonly Real[];
      }
  );

/** How a reduction joins its terms. */
export type Reducer = "add" | "min" | "max";
export type Reduction = Loop & {
  readonly kind: "reduce";
  readonly count: number;
  readonly reducers: readonly Reducer[];
};

export type Phase = PointPhase | Reduction;

/** The results of a phase, which later phases may read at any point of the same item. */
export type PerPoint<Name extends string> = (point: Index) => Reals<Name>;

const newCounter = (): Counter => ({ kind: "counter" });

function resultsOf<Name extends string>(phase: PointPhase, names: readonly Name[]): PerPoint<Name> {
  return (at) =>
    recordOf(names, (_, output) =>
      apply("select", phase.onlyIf, new Expression({ kind: "local", phase, output, at }), 0),
    );
}

/** Evaluates a formula once for each point, and keeps the results. */
export function perPoint<Name extends string>(
  points: number,
  formula: PerPoint<Name>,
  { onlyIf = 1 }: PhaseOptions = {},
): PerPoint<Name> {
  const counter = newCounter();
  const results = formula(counter);
  return resultsOf(
    { kind: "map", points, onlyIf, counter, values: Object.values(results) },
    namesOf(results),
  );
}

/** Adds term number n to the point `targets[n]`: face fluxes to their nodes, for one. */
export function sumIntoPoints<Name extends string>(
  points: number,
  targets: Int32Array,
  term: (n: Index) => Reals<Name>,
  { onlyIf = 1 }: PhaseOptions = {},
): PerPoint<Name> {
  const counter = newCounter();
  const terms = term(counter);
  const values = Object.values<Real>(terms);
  return resultsOf({ kind: "collect", points, targets, onlyIf, counter, values }, namesOf(terms));
}

/** Adds what each pair of the graph gives to its first and to its second point. */
export function sumOverPairs<Name extends string>(
  points: number,
  graph: Graph,
  exchange: (first: Index, second: Index, pair: Index) => readonly [Reals<Name>, Reals<Name>],
  { onlyIf = 1 }: PhaseOptions = {},
): PerPoint<Name> {
  if (graph.first.some((point, n) => point < graph.first[n - 1] || point === graph.second[n])) {
    throw new RangeError("Pairs must join different points, and be sorted by their first point.");
  }
  const [first, second, counter] = [newCounter(), newCounter(), newCounter()];
  const [toFirst, toSecond] = exchange(first, second, counter);
  const names = namesOf(toFirst);
  const values = names.map((name) => toFirst[name]);
  const secondValues = names.map((name) => toSecond[name]);
  return resultsOf(
    { kind: "pairs", points, graph, onlyIf, counter, first, second, values, secondValues },
    names,
  );
}

/** One term of a reduction, from `sumOf`, `minOf` or `maxOf`. */
export interface Term {
  readonly reducer: Reducer;
  readonly value: Real;
}

/** A term of a sum, for `reduce`. */
export const sumOf = (value: Real): Term => ({ reducer: "add", value });
/** A term of a minimum, for `reduce`. */
export const minOf = (value: Real): Term => ({ reducer: "min", value });
/** A term of a maximum, for `reduce`. */
export const maxOf = (value: Real): Term => ({ reducer: "max", value });

/** Sums, minima and maxima over `count` terms. Inside another phase it is an inner loop, as in a matrix product. */
export function reduce<Name extends string>(
  count: number,
  term: (n: Index) => Readonly<Record<Name, Term>>,
  { onlyIf = 1 }: PhaseOptions = {},
): Reals<Name> {
  if (count < 1) throw new RangeError("A reduction needs at least one term.");
  const counter = newCounter();
  const terms = term(counter);
  const names = namesOf(terms);
  const values = names.map((name) => terms[name].value);
  const reducers = names.map((name) => terms[name].reducer);
  const phase: Reduction = { kind: "reduce", count, onlyIf, counter, values, reducers };
  return recordOf(names, (_, output) =>
    apply("select", onlyIf, new Expression({ kind: "reduced", phase, output }), 0),
  );
}
