import type { Graph } from "@shoal/kernel";
import { GpuError } from "../errors.js";

/**
 * A list for each point, stored turn by turn: first the lengths of all lists, then all their first entries, and so
 * on. So the lanes of an item read neighbouring words.
 */
function interleaved(lists: readonly (readonly number[])[]): Int32Array {
  const turns = Math.max(...lists.map(({ length }) => length));
  const table = new Int32Array((1 + turns) * lists.length);
  lists.forEach((list, point) => {
    [list.length, ...list].forEach((entry, turn) => {
      table[turn * lists.length + point] = entry;
    });
  });
  return table;
}

const emptyLists = (points: number): number[][] => Array.from({ length: points }, () => []);

/** The terms that each point receives. */
export function termsOfPoints(points: number, targets: Int32Array): Int32Array {
  const lists = emptyLists(points);
  for (const [term, point] of targets.entries()) lists[point].push(term);
  return interleaved(lists);
}

/** An entry holds the pair's number, the other point, and in its lowest bit whether this point is the second. */
export const pairEntry = { pointBits: 12, pairBits: 19 } as const;

/** The pairs of each point, in the graph's order, which is the order in which the CPU adds them up. */
export function pairsOfPoints(points: number, { first, second }: Graph): Int32Array {
  const { pointBits, pairBits } = pairEntry;
  if (points > 2 ** pointBits || first.length > 2 ** pairBits) {
    throw new GpuError(
      "beyond-limits",
      `A phase has ${first.length} pairs of ${points} points, and may have ${2 ** pairBits} pairs of ${2 ** pointBits}.`,
      "Split the phase, or run it on the CPU.",
    );
  }
  const lists = emptyLists(points);
  first.forEach((i, pair) => {
    lists[i].push(((pair << pointBits) | second[pair]) << 1);
    lists[second[pair]].push((((pair << pointBits) | i) << 1) | 1);
  });
  return interleaved(lists);
}
