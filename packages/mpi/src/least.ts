import type { Mpi } from "./binding.js";
import type { Wait } from "./wait.js";

/**
 * MPI's minimum of doubles keeps or drops a NaN, and picks 0 or -0, by the order of the ranks, so that ranks could
 * disagree. Compared as integers, the result is that of `Math.min` on every rank.
 */
export function leastOverRanks(mpi: Mpi, wait: Wait): (values: Float64Array) => void {
  const request = mpi.requests(1);
  let [own, least] = [scratch(8), scratch(8)];
  return (values) => {
    const count = values.length;
    if (count > own.numbers.length) [own, least] = [scratch(count), scratch(count)];
    for (let i = 0; i < count; i++) {
      // The NaN with every bit set becomes the least integer.
      if (Number.isNaN(values[i])) own.words[2 * i] = own.words[2 * i + 1] = -1;
      else own.numbers[i] = values[i];
    }
    mirrorNegatives(own.words, count);
    mpi.leastInt64(own.words, least.words, count, request);
    wait(request);
    mirrorNegatives(least.words, count);
    for (let i = 0; i < count; i++)
      values[i] = Number.isNaN(least.numbers[i]) ? Number.NaN : least.numbers[i];
  };
}

function scratch(count: number): { numbers: Float64Array; words: Int32Array } {
  const numbers = new Float64Array(count);
  return { numbers, words: new Int32Array(numbers.buffer) };
}

/** Turns little-endian doubles into 64-bit integers in the same order, and back. */
function mirrorNegatives(words: Int32Array, count: number): void {
  for (let low = 0; low < 2 * count; low += 2) {
    const sign = words[low + 1] >> 31;
    words[low] ^= sign;
    words[low + 1] ^= sign >>> 1;
  }
}
