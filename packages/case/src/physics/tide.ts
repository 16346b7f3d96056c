import { type Constituent, type Term, tide } from "@shoal/dg";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { constituentSchema, type TideSpec } from "../schema/forcing.js";
import { namedEntries } from "../text/validate.js";
import { writtenField } from "../values/fields.js";
import { suggest } from "../wording.js";

/** In degrees an hour (Schureman 1958, table 2). */
const SPEEDS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    M2: 28.9841042,
    S2: 30,
    N2: 28.4397295,
    K2: 30.0821373,
    K1: 15.0410686,
    O1: 13.9430356,
    P1: 14.9589314,
    Q1: 13.3986609,
    M4: 57.9682084,
    MS4: 58.9841042,
    M6: 86.9523127,
  }),
);

/** The tide of constituents that the case lists. */
export function writtenTide(context: Context, path: KeyPath, { mean, ramp }: TideSpec): Term[] {
  const { source } = context;
  const given = namedEntries(source, [...path, "tide"], constituentSchema);
  if (given.size === 0) {
    const remedy = "Name each, like { M2: { amplitude: 0.5, phase: 30 } }";
    throw source.error([...path, "tide"], "no constituent is given", remedy);
  }
  const constituents = [...given].map(([name, { amplitude, phase = 0, period }]): Constituent => {
    const at = [...path, "tide", name];
    const speed = SPEEDS.get(name.toUpperCase());
    const seconds = period ?? (speed && (360 * 3600) / speed);
    if (!seconds) {
      const remedy = `Give its period in seconds. ${suggest(name, [...SPEEDS.keys()], "known constituents")}`;
      throw source.error(at, `the period of "${name}" is not known`, remedy);
    }
    return {
      period: seconds,
      amplitude: writtenField(context, [...at, "amplitude"], amplitude),
      phase: writtenField(context, [...at, "phase"], phase),
    };
  });
  return tide({ constituents, mean, ramp, start: context.span.start });
}
