import type { Series, SeriesTable } from "@shoal/dg";
import { readSeries } from "@shoal/io";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { dataAt, inFile } from "../files.js";
import type { SeriesSpec } from "../schema/values.js";
import { figure } from "../wording.js";

/** In m/s. */
export const MILLIMETRE_PER_HOUR = 1e-3 / 3600;

/** Turns a value from the case file's unit into the problem's. */
export type Conversion = (value: number, time: number) => number;

export async function seriesAt(
  context: Context,
  path: KeyPath,
  spec: SeriesSpec,
  convert: Conversion = (value) => value,
): Promise<Series> {
  if (typeof spec === "number") return convert(spec, context.span.start);
  if (typeof spec === "string") {
    const formula = context.formulas.onNumbers(path, spec, ["t"]);
    return (time) => convert(formula(time), time);
  }
  const { times, values, origin } = await tableAt(context, path, spec);
  requireWholeRun(context, path, spec.file, times, origin);
  return { times, values: values.map((value, row) => convert(value, times[row])) };
}

/** The scaled rows of a file, whatever time they cover. */
export async function tableAt(
  context: Context,
  path: KeyPath,
  spec: Exclude<SeriesSpec, number | string>,
): Promise<{ times: Float64Array; values: Float64Array; origin?: string }> {
  const { file, column, timeUnit, dateOrder, scale = 1, offset = 0 } = spec;
  const { times, values, origin } = await dataAt(context, path, file, (bytes) =>
    readSeries(bytes, file, { column, timeUnit, dateOrder, start: context.date }),
  );
  return { times, values: values.map((value) => value * scale + offset), origin };
}

/** Refuses times that do not cover the run. The first file with dates sets the date of time 0, unless the case did. */
export function requireWholeRun(
  context: Context,
  path: KeyPath,
  file: string,
  times: Float64Array,
  origin: string | undefined,
): void {
  if (origin && !context.date)
    context.notes.push(`Time 0 is ${origin}, from ${file}; time.date sets another.`);
  context.date = origin ?? context.date;
  const { start, end } = context.span;
  const [first, last] = [times[0], times[times.length - 1]];
  const refuse = (problem: string, remedy: string): never => {
    const clock = origin ? `, counted from ${origin}` : "";
    throw context.source.error(path, inFile(file, undefined, problem + clock), remedy);
  };
  if (first > start) {
    const remedy = `Add a row for time ${start}, or start the run later with ${origin ? "time.date" : "time.start"}`;
    refuse(`it starts at ${figure(first)} s, but the run starts at ${start} s`, remedy);
  }
  if (last < end - 1e-12 * Math.abs(end)) {
    const remedy = `Extend the series, or end the run by ${figure(last)} s`;
    refuse(`it ends at ${figure(last)} s, but the run goes on to ${end} s`, remedy);
  }
}

/** Negative rain is refused here, where it can still be quoted in the user's unit. */
export function rainRate({ source }: Context, path: KeyPath): Conversion {
  return (rate, time) => {
    if (!(rate < 0)) return rate * MILLIMETRE_PER_HOUR;
    throw source.error(
      path,
      `the rain is negative, ${figure(rate)} mm/h, at t = ${figure(time)} s`,
      "Give 0 or more; in a formula, use max(0, ...)",
    );
  };
}

export function functionOf(series: Series): (time: number) => number {
  if (typeof series === "function") return series;
  return typeof series === "number" ? () => series : (time) => interpolated(series, time);
}

function interpolated({ times, values }: SeriesTable, time: number): number {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    [low, high] = times[middle] > time ? [low, middle] : [middle, high];
  }
  return values[low] + ((time - times[low]) / (times[high] - times[low])) * (values[high] - values[low]);
}
