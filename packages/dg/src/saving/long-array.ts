import type { LongArray } from "../observing.js";

/** The numbers in a piece: a few megabytes. */
const pieceLength = 2 ** 19;

export const readPart = async (
  array: Float64Array | LongArray,
  from: number,
  to: number,
): Promise<Float64Array> => ("read" in array ? array.read(from, to) : array.subarray(from, to));

/** Ranges that cover the items from `first` up to `end`, each of which has `points` numbers. */
export function* piecesOf(first: number, end: number, points: number): Generator<[from: number, to: number]> {
  const items = Math.ceil(pieceLength / points);
  for (let from = first; from < end; from += items) yield [from, Math.min(from + items, end)];
}
