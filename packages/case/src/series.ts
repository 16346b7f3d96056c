import type { Series } from "@shoal/dg";
import { readSeries } from "@shoal/io";
import type { KeyPath } from "./case-error.js";
import { type Context, dataAt } from "./context.js";
import { figure } from "./figures.js";
import type { SeriesSpec } from "./schema-values.js";

const MILLIMETRE_PER_HOUR = 1e-3 / 3600;

/** `convert` turns each value from the case file's unit into the problem's. */
export async function seriesAt(
  context: Context,
  path: KeyPath,
  spec: SeriesSpec,
  convert: (value: number, time: number) => number = (value) => value,
): Promise<Series> {
  if (typeof spec === "number") return convert(spec, 0);
  if (typeof spec === "string") {
    const formula = context.formulas.onNumbers(path, spec, ["t"]);
    return (time) => convert(formula(time), time);
  }
  const { file, column, scale = 1, offset = 0 } = spec;
  const { times, values } = await dataAt(context, path, file, (bytes) => readSeries(bytes, file, { column }));
  return { times, values: values.map((value, row) => convert(value * scale + offset, times[row])) };
}

/** Negative rain is refused here, where it can still be quoted in the user's unit. */
export function rainSeries(context: Context, spec: SeriesSpec): Promise<Series> {
  return seriesAt(context, ["rain"], spec, (rate, time) => {
    if (rate < 0) {
      throw context.source.error(
        ["rain"],
        `the rain is negative, ${figure(rate)} mm/h, at t = ${figure(time)} s`,
        "Give 0 or more; in a formula, use max(0, ...)",
      );
    }
    return rate * MILLIMETRE_PER_HOUR;
  });
}
