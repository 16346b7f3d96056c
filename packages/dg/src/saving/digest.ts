import { ExactSum } from "../exact-sum.js";

/**
 * Stands for a list of numbers: their count, their size, and a sum with weights that look random. Unlike a hash, it
 * forgives the last digit, which another machine's sin or exp may round differently.
 */
export type Digest = readonly [count: number, size: number, sum: number];

function weightAt(position: number): number {
  const mixed = Math.imul(position + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 31;
}

/** Takes a list in runs, which may come in any order and on any rank. */
export class Digester {
  readonly sums = [new ExactSum(), new ExactSum(), new ExactSum()];

  /** `position` is that of the first value in the list. */
  add(values: ArrayLike<number>, position: number): void {
    let squares = 0;
    let sum = 0;
    for (let n = 0; n < values.length; n++) {
      squares += values[n] * values[n];
      sum += weightAt(position + n) * values[n];
    }
    this.sums[0].add(values.length);
    this.sums[1].add(squares);
    this.sums[2].add(sum);
  }
}

/** From the values of a digester's sums. */
export const digestFrom = ([count, squares, sum]: readonly number[]): Digest => [
  count,
  Math.sqrt(squares),
  sum,
];

export function digestOf(...lists: ArrayLike<number>[]): Digest {
  const digester = new Digester();
  let position = 0;
  for (const list of lists) {
    digester.add(list, position);
    position += list.length;
  }
  return digestFrom(digester.sums.map(({ value }) => value));
}

export function agree([count, size, sum]: readonly number[], other: readonly number[]): boolean {
  const tolerance = 1e-13 * Math.max(size, other[1]);
  return (
    count === other[0] &&
    Math.abs(sum - other[2]) <= tolerance &&
    Math.abs(size - other[1]) <= 1e3 * tolerance
  );
}
