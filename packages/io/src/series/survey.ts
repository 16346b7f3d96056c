import { FormatError } from "../format-error.js";
import type { Axis } from "./axis.js";
import { readColumnPair, type TableOptions, tableText } from "./column-pair.js";

/** Finite values at stations that never decrease; at least one. A station that is given twice is a jump. */
export interface Survey {
  /** In metres. */
  readonly stations: Float64Array;
  readonly values: Float64Array;
  /** Each row's line in the file, from 1. */
  readonly lines: Int32Array;
}

const station: Axis = {
  noun: "station",
  unit: "metres",
  give: "Give the station in the first column, as metres along x.",
  likelyName: /^[([]?((station|chainage|distance|position|abscisse|metres|meters)|(x|m)(?![a-z])\D*$)/i,
  sureName: /^(x|station|chainage)$/,
  hint: /sta|chain|dist/i,
  otherUnit:
    /(^|[-([_/\s])(km|cm|mm|ft|feet|mi|miles?|inch(es)?|(kilo|centi|milli)met(re|er)s?)\s*([)\]]|$)/i,
  strayDate: "is a date or a clock time",
  checkOrder(file, stations, lines, row) {
    const here = stations[row];
    if (here < stations[row - 1]) {
      const problem = `the station ${here} m is out of order: it follows ${stations[row - 1]} m on line ${lines[row - 1]}`;
      throw new FormatError(file, lines[row], problem, "Sort the rows by station, the lowest first.");
    }
    if (here === stations[row - 2]) {
      const problem = `the station ${here} m is given three times, first on line ${lines[row - 2]}`;
      const remedy = "Give it once, or twice for a jump: the value before it, then the value after it.";
      throw new FormatError(file, lines[row], problem, remedy);
    }
  },
};

/**
 * Reads a text table with the station in metres in its first column. `name` is only used in messages.
 * @throws FormatError
 */
export function readSurvey(bytes: Uint8Array, name: string, options: TableOptions = {}): Survey {
  const { positions, values, lines } = readColumnPair(tableText(bytes, name), name, station, options);
  return { stations: positions, values, lines };
}

/** Linear between rows. At a jump it is the value after it, and beyond the ends it is NaN. */
export function sampleSurvey({ stations, values }: Survey, x: number): number {
  let [row, last] = [0, stations.length - 1];
  if (!(x >= stations[0] && x <= stations[last])) return Number.NaN;
  while (row < last) {
    const middle = (row + last + 1) >> 1;
    if (stations[middle] <= x) row = middle;
    else last = middle - 1;
  }
  if (x === stations[row]) return values[row];
  const share = (x - stations[row]) / (stations[row + 1] - stations[row]);
  return values[row] + share * (values[row + 1] - values[row]);
}
