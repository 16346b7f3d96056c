import type { Field } from "@shoal/dg";
import type { MeshField } from "@shoal/io/meshes";
import type { IntervalMesh } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import { type Context, unmoved } from "../context.js";
import type { PlaneFieldSpec } from "../schema/fields.js";
import type { FormulaSpec, SurveySpec } from "../schema/values.js";
import type { Domain } from "../site/domain.js";
import { LOOK_FOR_NAN, placeText } from "../wording.js";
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
    return (await import("../site/layers.js")).layeredField(context, domain, path, spec, base);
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
    throw context.source.error(path, problem, LOOK_FOR_NAN);
  };
}
