import type { Draft } from "./draft.js";

/** From a file's node number to its position among the nodes, or -1. */
export type NodeIndex = (number: number) => number;

/** A table serves numbers with up to this many unused ones for each node; wider gaps are searched. */
const SPARSEST_TABLE = 4;

export function indexNodes({ nodes, source }: Draft): NodeIndex {
  const numbers = nodes.number.values();
  const largest = numbers.reduce((a, b) => Math.max(a, b), 0);
  const dense = largest <= SPARSEST_TABLE * numbers.length;
  const slotOf = dense ? (number: number): number => number : searchIn(numbers.toSorted());
  const table = new Int32Array(dense ? largest + 1 : numbers.length).fill(-1);
  numbers.forEach((number, node) => {
    const slot = slotOf(number);
    if (table[slot] >= 0) {
      throw source.error(
        nodes.place.at(node),
        `node ${number} is defined twice`,
        "Give each node its own number.",
      );
    }
    table[slot] = node;
  });
  return (number) => table[slotOf(number)] ?? -1;
}

function searchIn(sorted: Float64Array): (number: number) => number {
  return (number) => {
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < number) low = middle + 1;
      else high = middle;
    }
    return sorted[low] === number ? low : -1;
  };
}
