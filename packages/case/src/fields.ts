import type { ExactField, ExactSolution, Field } from "@shoal/dg";
import type { Extent, IntervalMesh } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import type { Context } from "./context.js";
import { figure, placeText } from "./figures.js";
import { rasterField } from "./raster-field.js";
import type { CaseSpec } from "./schema.js";
import type { FormulaSpec, RasterSpec, SurveySpec } from "./schema-values.js";
import { surveyField } from "./survey-field.js";

/** Turns the value of a key into a field on one mesh. */
export type FieldReader<File> = (
  path: KeyPath,
  spec: FormulaSpec | File | undefined,
) => Promise<Field | undefined>;

export function planeFields(context: Context, mesh: Extent): FieldReader<RasterSpec> {
  return async (path, spec) =>
    typeof spec === "object" ? rasterField(context, path, spec, mesh) : writtenField(context, path, spec);
}

export function lineFields(context: Context, mesh: IntervalMesh): FieldReader<SurveySpec> {
  return async (path, spec) =>
    typeof spec === "object" ? surveyField(context, path, spec, mesh) : writtenField(context, path, spec);
}

function writtenField({ formulas, axes }: Context, path: KeyPath, spec?: FormulaSpec): Field | undefined {
  return typeof spec === "string" ? formulas.onNumbers(path, spec, axes) : spec;
}

const ALTERNATIVES = [
  ["level", "depth"],
  ["u", "discharge"],
];

export async function initialFields<File>(
  { source }: Context,
  spec: Readonly<Record<string, FormulaSpec | File | undefined>> = {},
  fieldAt: FieldReader<File>,
): Promise<Record<string, Field | undefined> | undefined> {
  if (spec.from !== undefined) return undefined;
  for (const [first, second] of ALTERNATIVES) {
    if (spec[first] === undefined || spec[second] === undefined) continue;
    throw source.error(
      ["initial", second],
      `both ${first} and ${second} are given`,
      `Keep one of them; --set initial.${first}=null removes the first`,
    );
  }
  const fields: Record<string, Field | undefined> = {};
  for (const [key, value] of Object.entries(spec)) fields[key] = await fieldAt(["initial", key], value);
  return fields;
}

/** Each function throws where its formula is not finite, so that no error norm can be NaN. */
export function exactSolution(
  { source, formulas, axes }: Context,
  spec: NonNullable<CaseSpec["exact"]>,
): ExactSolution {
  const component = (key: string, text: FormulaSpec): ExactField => {
    const path = ["exact", key];
    const formula = formulas.onNumbers(path, text, ["t", ...axes]);
    return (x, y, time) => {
      const value = formula(time, x, y);
      if (Number.isFinite(value)) return value;
      throw source.error(
        path,
        `the formula gives ${value} at ${placeText(x, axes.includes("y") ? y : undefined)} and t = ${figure(time)} s`,
        "Keep it finite on the whole mesh at the end time, for example with sqrt(max(0, ...)) or c ? a : b",
      );
    };
  };
  const atRest = Object.fromEntries(["u", "v"].slice(0, axes.length).map((key) => [key, 0]));
  const fields = Object.entries({ ...atRest, ...spec }).map(([key, text]) => [key, component(key, text)]);
  return Object.fromEntries(fields);
}
