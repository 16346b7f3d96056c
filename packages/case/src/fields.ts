import type { ExactField, ExactSolution, Field } from "@shoal/dg";
import type { MeshField } from "@shoal/io/meshes";
import type { IntervalMesh } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { type Context, unmoved } from "./context.js";
import { figure, placeText } from "./figures.js";
import type { CaseSpec } from "./schema.js";
import type { PlaneFieldSpec } from "./schema-fields.js";
import type { FormulaSpec, SurveySpec } from "./schema-values.js";
import type { Domain } from "./site/domain.js";
import { surveyField } from "./survey-field.js";

/** Turns the value of a key into a field on one mesh. `base` is its value where no shape or region gives one. */
export type FieldReader<Spec> = (
  path: KeyPath,
  spec: Spec | undefined,
  base?: Field,
) => Promise<Field | undefined>;

export type PlaneFields = FieldReader<PlaneFieldSpec>;

export function planeFields(context: Context, domain: Domain): PlaneFields {
  return async (path, spec, base) => {
    if (typeof spec !== "object") return spec === undefined ? spec : writtenField(context, path, spec);
    return (await import("./site/layers.js")).layeredField(context, domain, path, spec, base);
  };
}

export function lineFields(context: Context, mesh: IntervalMesh): FieldReader<FormulaSpec | SurveySpec> {
  return async (path, spec) => {
    if (typeof spec === "object") return surveyField(context, path, spec, mesh);
    return spec === undefined ? spec : writtenField(context, path, spec);
  };
}

/** The x and y of a formula are the case's, which may be longitude and latitude. */
export function writtenField({ formulas, axes, fromMesh }: Context, path: KeyPath, spec: FormulaSpec): Field {
  if (typeof spec === "number") return spec;
  const formula = formulas.onNumbers(path, spec, axes);
  return fromMesh === unmoved ? formula : (x, y) => formula(...fromMesh(x, y));
}

/** For a layer, in which NaN would mean that it has no value. */
export function finiteField(context: Context, path: KeyPath, spec: FormulaSpec): MeshField {
  const field = writtenField(context, path, spec);
  if (typeof field === "number") return () => field;
  return (x, y, element) => {
    const value = field(x, y, element);
    if (Number.isFinite(value)) return value;
    const problem = `the formula gives ${value} at ${placeText(...context.fromMesh(x, y))}`;
    throw context.source.error(
      path,
      problem,
      "Look for a division by zero, or a root or logarithm of a negative number",
    );
  };
}

/** A level that is below any bed. */
const DRY = -1e30;

const ALTERNATIVES = [
  ["level", "depth"],
  ["u", "discharge"],
];

export async function initialFields<Spec>(
  { source }: Context,
  spec: Readonly<Record<string, NoInfer<Spec> | undefined>> = {},
  fieldAt: FieldReader<Spec>,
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
  for (const [key, value] of Object.entries(spec))
    fields[key] = await fieldAt(["initial", key], value, key === "level" ? DRY : 0);
  return fields;
}

/** Each function throws where its formula is not finite, so that no error norm can be NaN. */
export function exactSolution(
  { source, formulas, axes, fromMesh }: Context,
  spec: NonNullable<CaseSpec["exact"]>,
): ExactSolution {
  const component = (key: string, text: FormulaSpec): ExactField => {
    const path = ["exact", key];
    const formula = formulas.onNumbers(path, text, ["t", ...axes]);
    return (x, y, time) => {
      const value = formula(time, ...fromMesh(x, y));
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
