import { FormatError, quoted } from "../format-error.js";
import { type DateOrder, instantOf, isoText, readStart, secondsBetween } from "./instant.js";
import type { Stamp } from "./stamp.js";
import { SECONDS_IN } from "./time-unit.js";

/** How to read a series that has dates. */
export interface DateOptions {
  /** The date at time 0, such as 2007-06-08T12:00+10:00. The default is the first row's. */
  readonly start?: string;
  /** For dates such as 08/06/2007. Needed unless some day is above 12. */
  readonly dateOrder?: DateOrder;
}

export interface DatedRow {
  readonly stamp: Stamp;
  readonly line: number;
}

const ORDERS = ["day-first", "month-first"] as const;

/** The seconds of each row from the start. `headerZone` is for times that have none of their own. */
export function timesOf(
  rows: readonly DatedRow[],
  file: string,
  { start, dateOrder }: DateOptions,
  headerZone?: number,
): { times: Float64Array; origin?: string } {
  const [first] = rows;
  const order = dateOrder ?? evidentOrder(rows, file);
  const instants = rows.map((row) => {
    checkLike(row, first, file);
    const instant = instantOf(row.stamp, order);
    if (!Number.isNaN(instant.seconds)) return instant;
    const isOpen = row.stamp.date && row.stamp.date.order !== "known";
    const problem = `${quoted(row.stamp.text)} is not a date or time that exists${isOpen ? `, read ${order}` : ""}`;
    throw new FormatError(
      file,
      row.line,
      problem,
      isOpen ? "Correct it, or give the other dateOrder." : "Correct it.",
    );
  });
  const zero = start === undefined ? instants[0] : readStart(start, file);
  // Clock times with no date are on the day of the start.
  const day =
    first.stamp.date || start === undefined ? 0 : Math.floor(zero.seconds / SECONDS_IN.d) * SECONDS_IN.d;
  const otherwise = zero.zone === undefined ? undefined : headerZone;
  const times = Float64Array.from(instants, ({ seconds, zone = otherwise }) =>
    secondsBetween(zero, { seconds: seconds + day, zone }, file),
  );
  const late = times.findIndex((time, row) => time <= times[row - 1]);
  if (late >= 0) {
    const [before, row] = [rows[late - 1], rows[late]];
    const problem = `${quoted(row.stamp.text)} does not come after ${quoted(before.stamp.text)} on line ${before.line}`;
    const hint = row.stamp.date
      ? "Where the clocks go back, give time zones."
      : "Past midnight, give dates too.";
    throw new FormatError(file, row.line, problem, `Sort the rows by time and give each time once. ${hint}`);
  }
  return {
    times,
    origin:
      first.stamp.date || start !== undefined
        ? isoText({ ...zero, zone: zero.zone ?? (start === undefined ? headerZone : undefined) }, file)
        : undefined,
  };
}

function checkLike({ stamp, line }: DatedRow, first: DatedRow, file: string): void {
  for (const [part, name] of [
    ["date", "a date"],
    ["zone", "a time zone"],
  ] as const) {
    if ((stamp[part] === undefined) === (first.stamp[part] === undefined)) continue;
    const problem = `only one of ${quoted(stamp.text)} and ${quoted(first.stamp.text)}, on line ${first.line}, has ${name}`;
    throw new FormatError(file, line, problem, "Write every time in the same way.");
  }
}

/** Only a number above 12 is evidence. That one reading is evenly spaced is not. */
function evidentOrder(rows: readonly DatedRow[], file: string): DateOrder {
  const [dayFirst, monthFirst] = [0, 1].map((at) =>
    rows.findIndex(({ stamp }) => stamp.date?.order === "open" && stamp.date.pair[at] > 12),
  );
  if (dayFirst >= 0 && (monthFirst < 0 || dayFirst <= monthFirst)) return ORDERS[0];
  if (monthFirst >= 0) return ORDERS[1];
  const doubtful = rows.find(
    ({ stamp: { date } }) =>
      date?.order === "must be given" || (date?.order === "open" && date.pair[0] !== date.pair[1]),
  );
  if (!doubtful) return ORDERS[0];
  const problem = `the date ${quoted(doubtful.stamp.text)} could have the day or the month first`;
  throw new FormatError(
    file,
    doubtful.line,
    problem,
    `Say which with dateOrder: ${ORDERS.join(" or dateOrder: ")}.`,
  );
}
