import { FormatError } from "../format-error.js";
import type { Axis } from "./axis.js";
import { readColumnPair, type TableOptions } from "./column-pair.js";

/** Finite values at strictly increasing times; at least one. */
export interface Series {
  /** In seconds. */
  readonly times: Float64Array;
  readonly values: Float64Array;
  /** Each row's line in the file, from 1. */
  readonly lines: Int32Array;
}

const time: Axis = {
  noun: "time",
  unit: "seconds",
  give: "Give the time in the first column, as seconds from the start of the run.",
  likelyName: /^[([]?((time|zeit|temps|tiempo|tempo|tijd|czas|elapsed|seconds)|(t|s|sec)(?![a-z])\D*$)/i,
  sureName: /^(time|seconds)$/,
  hint: /time|sec/i,
  otherUnit:
    /^date$|(^|[([_/]\s*|(time|in)\s)(ms|min|mins|minutes?|hrs?|hours?|days?|years?)\s*([)\]]|$|since)|[([_/]\s*[hd]\s*([)\]]|$)|^[hd]$/i,
  checkOrder(file, times, lines, row) {
    if (times[row] > times[row - 1]) return;
    const problem = `the time ${times[row]} s does not come after ${times[row - 1]} s on line ${lines[row - 1]}`;
    const remedy = "Sort the rows by time and give each time once. For a sudden change, use two close times.";
    throw new FormatError(file, lines[row], problem, remedy);
  },
};

/**
 * Reads a text table with the time in seconds in its first column. `name` is only used in messages.
 * @throws FormatError
 */
export function readSeries(bytes: Uint8Array, name: string, options: TableOptions = {}): Series {
  const { positions, values, lines } = readColumnPair(bytes, name, time, options);
  return { times: positions, values, lines };
}
