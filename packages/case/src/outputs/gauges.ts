import { type GaugeOptions, quantities, type Series } from "@shoal/dg";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { CaseSpec } from "../schema/case.js";
import { observedSchema } from "../schema/output.js";
import { point, type SeriesSpec, station } from "../schema/values.js";
import type { CaseSource } from "../text/case-source.js";
import { namedEntries } from "../text/validate.js";
import { seriesAt, tableAt } from "../values/series.js";
import { suggest } from "../wording.js";

const POINTS_PATH = ["output", "gauges", "points"] as const;
const OBSERVED_PATH = ["output", "gauges", "observed"] as const;

/** What was measured at a gauge. */
export interface Observation {
  readonly gauge: string;
  readonly quantity: string;
  readonly series: Series;
}

export function requireNames(
  source: CaseSource,
  path: KeyPath,
  names: readonly string[],
  noun: string,
  example: string,
): void {
  if (names.length > 0 && names.every((name) => name.trim() !== "")) return;
  throw source.error(
    path,
    names.length === 0 ? `no ${noun} is given` : `a ${noun} has no name`,
    `Name each one, like { bridge: ${example} }, or leave ${noun}s out`,
  );
}

export function gaugeOptions(
  source: CaseSource,
  { equations, output }: CaseSpec,
  toMesh: Context["toMesh"],
): GaugeOptions | undefined {
  if (!output?.gauges) return undefined;
  const isPlanar = equations === "shallow-water";
  const places = namedEntries<number | number[]>(source, POINTS_PATH, isPlanar ? point : station);
  requireNames(source, POINTS_PATH, [...places.keys()], "gauge", isPlanar ? "[4.5, 1.2]" : "[250]");
  const points = [...places].map(([name, place]) => {
    const written = [place].flat();
    if (!isPlanar) return { name, x: written[0] };
    const [x, y] = toMesh(written[0], written[1]);
    return { name, x, y };
  });
  return { every: output.gauges.every, points };
}

export async function readObservations(context: Context, gauges?: GaugeOptions): Promise<Observation[]> {
  const { source, equations } = context;
  const names = gauges?.points.map(({ name }) => name) ?? [];
  const known: readonly string[] = quantities[equations];
  const observations: Observation[] = [];
  for (const [gauge, measured] of namedEntries(source, OBSERVED_PATH, observedSchema)) {
    const path = [...OBSERVED_PATH, gauge];
    if (!names.includes(gauge))
      throw source.error(path, `there is no gauge "${gauge}"`, suggest(gauge, names, "gauges"));
    const entries = Object.entries(measured);
    const unknown = entries.find(([quantity]) => !known.includes(quantity))?.[0];
    if (unknown !== undefined || entries.length !== 1) {
      throw source.error(
        unknown === undefined ? path : [...path, unknown],
        unknown === undefined ? "a gauge takes one observed quantity" : `a gauge reads no "${unknown}"`,
        `Write it like { ${known[0]}: { file: NAME } }. ${suggest(unknown ?? "", known, "quantities")}`,
      );
    }
    const [[quantity, spec]] = entries;
    observations.push({ gauge, quantity, series: await observedAt(context, [...path, quantity], spec) });
  }
  return observations;
}

/** Unlike a forcing, a record need not cover the run, and does not set its date. */
async function observedAt(context: Context, path: KeyPath, spec: SeriesSpec): Promise<Series> {
  if (typeof spec !== "object") return seriesAt(context, path, spec);
  const { source, span, date, warnings } = context;
  const { times, values, origin } = await tableAt(context, path, spec);
  if (origin && !date)
    throw source.error(
      path,
      `${spec.file} has dates, and the run has none`,
      "Give the date at time 0 as time.date",
    );
  if (!times.some((time) => time >= span.start && time <= span.end))
    warnings.push(source.remark(path, `no row of ${spec.file} lies within the run.`));
  return { times, values };
}
