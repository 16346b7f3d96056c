import type { Graph } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import type { EdgeOperator } from "@shoal/operators";

/** More than any element has points. */
const stride = 1024;

const keysOf = ({ first, second }: Graph): Int32Array => first.map((i, pair) => i * stride + second[pair]);

export function unionOf(graphs: readonly Graph[]): Graph {
  const keys = Int32Array.from(new Set(graphs.flatMap((graph) => [...keysOf(graph)]))).sort();
  return { first: keys.map((key) => key / stride), second: keys.map((key) => key % stride) };
}

/** An operator on a graph that holds its pairs, with zeros on the others. */
export function paddedTo(operator: EdgeOperator, graph: Graph): EdgeOperator {
  const own = keysOf(operator);
  return {
    ...graph,
    ...recordOf(["r", "s"], (axis) =>
      Float64Array.from(keysOf(graph), (key) => operator[axis][own.indexOf(key)] ?? 0),
    ),
  };
}
