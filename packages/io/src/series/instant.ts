import { FormatError, quoted } from "../format-error.js";
import { type Stamp, stampAt } from "./stamp.js";
import { SECONDS_IN } from "./time-unit.js";

/** How to read a date such as 08/06/2007. */
export type DateOrder = "day-first" | "month-first";

/** A reading of some clock. */
export interface Instant {
  /** From 1970-01-01 00:00 on that clock. */
  readonly seconds: number;
  /** Seconds ahead of UTC, if it is known. */
  readonly zone?: number;
}

/** `seconds` is NaN for a date or time that does not exist. */
export function instantOf({ date, clock = 0, zone }: Stamp, order?: DateOrder): Instant {
  if (!date) return { seconds: clock, zone };
  const [month, day] =
    date.order !== "known" && order === "day-first" ? [date.pair[1], date.pair[0]] : date.pair;
  const midnight = new Date(new Date(0).setUTCFullYear(date.year, month - 1, day));
  const exists = midnight.getUTCMonth() === month - 1 && clock <= SECONDS_IN.d;
  return { seconds: exists ? midnight.getTime() / 1e3 + clock : NaN, zone };
}

/** A date that leaves no doubt, such as 2007-06-08T12:00+10:00. */
export function readStart(text: string, file: string, refuse?: () => never): Instant {
  const whole = text
    .trim()
    .replace(/^(\d{1,3})-/, (year) => year.padStart(5, "0"))
    .replace(
      /^([\d-]+)( \d\d?)?( ?(?:Z|UTC))?$/i,
      (_, date, hour = " 0", zone = "") => `${date}${hour}:00${zone}`,
    )
    .replace(/ ([+-]\d{2,4})$/, "$1");
  const stamp = stampAt(whole);
  const instant = stamp?.text === whole && stamp.date?.order === "known" ? instantOf(stamp) : undefined;
  if (instant && !Number.isNaN(instant.seconds)) return instant;
  refuse?.();
  const remedy = "Write it as 2007-06-08 12:00, or with a zone as 2007-06-08T12:00+10:00.";
  throw new FormatError(file, undefined, `the start ${quoted(text)} is not a date`, remedy);
}

/** A time without a zone is read on the start's clock. */
export function secondsBetween(start: Instant, time: Instant, file: string): number {
  if (time.zone !== undefined && start.zone === undefined) {
    const remedy = `Add its zone to start, as in ${isoText({ ...start, zone: time.zone }, file)}.`;
    throw new FormatError(file, undefined, "the times have a time zone, but the start has none", remedy);
  }
  const shift = time.zone === undefined ? 0 : (start.zone ?? 0) - time.zone;
  return Math.round((time.seconds - start.seconds + shift) * 1e6) / 1e6;
}

export function isoText({ seconds, zone }: Instant, file: string): string {
  const date = new Date(Math.round(seconds * 1e3));
  if (Number.isNaN(date.getTime()))
    throw new FormatError(file, undefined, "a time lies beyond the calendar", "Correct it.");
  const text = date.toISOString().replace(/(\.000)?Z$/, "");
  if (!zone) return zone === 0 ? `${text}Z` : text;
  return `${text}${zone < 0 ? "-" : "+"}${new Date(Math.abs(zone) * 1e3).toISOString().slice(11, 16)}`;
}
