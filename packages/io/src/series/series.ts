import { FormatError, quoted } from "../format-error.js";
import type { Axis } from "./axis.js";
import { readColumnPair, type TableOptions, tableText } from "./column-pair.js";
import { type DatedText, findStamps } from "./dated-text.js";
import { type DateOptions, timesOf } from "./dated-times.js";
import { isoText, readStart, secondsBetween } from "./instant.js";
import { stampAt } from "./stamp.js";
import { otherUnitPattern, SECONDS_IN, type TimeUnit, UNIT_NOUNS } from "./time-unit.js";

/** Finite values at strictly increasing times; at least one. */
export interface Series {
  /** In seconds. */
  readonly times: Float64Array;
  readonly values: Float64Array;
  /** Each row's line in the file, from 1. */
  readonly lines: Int32Array;
  /** The date at time 0 in ISO 8601, if the file has dates. It can be another file's `start`. */
  readonly origin?: string;
}

/** For `readSeries`. */
export interface SeriesOptions extends TableOptions, DateOptions {
  /** The unit of times that are plain numbers. The default is seconds. */
  readonly timeUnit?: TimeUnit;
}

const TIME_NAMES = "time|zeit|temps|tiempo|tempo|tijd|czas|elapsed";

function numberAxis(unit: TimeUnit): Axis {
  return {
    noun: "time",
    unit: UNIT_NOUNS[unit],
    give: `Give the time in the first column: as dates, or as ${UNIT_NOUNS[unit]} from the start of the run. For another unit, set timeUnit to s, min, h or d.`,
    likelyName: new RegExp(
      String.raw`^[([]?((${TIME_NAMES}|${UNIT_NOUNS[unit]}|\w+ since )|(t|${unit}|sec)(?![a-z])\D*$)`,
      "i",
    ),
    sureName: /^(time|seconds|date|datetime|timestamp)$/,
    hint: /time|sec/i,
    otherUnit: otherUnitPattern(unit),
    strayDate: "is not a date that can be read, or other rows have plain numbers",
    checkOrder(file, times, lines, row) {
      if (times[row] > times[row - 1]) return;
      const problem = `the time ${times[row]} ${unit} does not come after ${times[row - 1]} ${unit} on line ${lines[row - 1]}`;
      const remedy =
        "Sort the rows by time and give each time once. For a sudden change, use two close times.";
      throw new FormatError(file, lines[row], problem, remedy);
    },
  };
}

/** Its positions are line numbers; the order of the times is checked once they are known. */
const dateAxis: Axis = {
  noun: "time",
  unit: "hours and minutes",
  give: "Write each time as 2007-06-08 12:00, 08/06/2007 12:00, 8 Jun 2007 12:00 or 12:00:00, with any zone as +10:00.",
  likelyName: new RegExp(String.raw`^[([]?((${TIME_NAMES}|date|datum|fecha)|t(?![a-z])\D*$)`, "i"),
  sureName: /(?!)/,
  hint: /(?!)/,
  otherUnit: /(?<![h:])(mm?|min):s/i,
  strayDate: "is not a date that can be read",
  checkOrder() {},
};

/**
 * Reads a text table with the time in its first column, as numbers, dates or clock times. `name` is only used in
 * messages.
 * @throws FormatError
 */
export function readSeries(bytes: Uint8Array, name: string, options: SeriesOptions = {}): Series {
  const text = tableText(bytes, name);
  const dated = findStamps(text);
  if (dated) return readDated(dated, name, options);
  const { timeUnit = "s" } = options;
  const { positions, values, lines, headers } = readColumnPair(text, name, numberAxis(timeUnit), options);
  const { lead, origin } = statedEpoch(headers, name, options.start);
  return { times: positions.map((time) => time * SECONDS_IN[timeUnit] + lead), values, lines, origin };
}

/** Plain numbers count from the start, unless a header says "hours since 2007-06-08". */
function statedEpoch(
  headers: readonly string[],
  file: string,
  start?: string,
): { lead: number; origin?: string } {
  const date = headers.map((cell) => /since (\d[^)\]]*)/i.exec(cell)?.[1]).find(Boolean);
  if (!date) return { lead: 0 };
  const epoch = readStart(date, file);
  const zero = start === undefined ? epoch : readStart(start, file);
  return { lead: secondsBetween(zero, epoch, file), origin: isoText(zero, file) };
}

function readDated({ text, stamps, columns }: DatedText, file: string, options: SeriesOptions): Series {
  if (options.timeUnit) {
    throw new FormatError(
      file,
      undefined,
      "timeUnit is given, but the times are dates or clock times",
      "Leave out timeUnit.",
    );
  }
  const { values, lines, headers } = readColumnPair(text, file, { ...dateAxis, columns }, options);
  const rows = Array.from(lines, (line) => {
    const stamp = stamps.get(line);
    if (stamp) return { stamp, line };
    const problem = `${quoted(text.split("\n", line)[line - 1])} does not start with a date or a clock time, as other rows do`;
    throw new FormatError(file, line, problem, dateAxis.give);
  });
  const zone = /\b(UTC|GMT)( ?[+-][\d:]+)?/i.exec(headers.join(" "))?.[0].replace(" ", "");
  return { ...timesOf(rows, file, options, zone ? stampAt(`0:00${zone}`)?.zone : undefined), values, lines };
}
