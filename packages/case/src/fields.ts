import type { ExactField, ExactSolution, Field, PlanarProblem } from "@shoal/dg";
import type { Extent } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { type Context, formulaAt } from "./context.js";
import { figure } from "./figures.js";
import { rasterField } from "./raster-field.js";
import type { CaseSpec, FieldSpec } from "./schema.js";

export async function fieldAt(
  context: Context,
  path: KeyPath,
  spec: FieldSpec | undefined,
  mesh: Extent,
): Promise<Field | undefined> {
  if (spec === undefined || typeof spec === "number") return spec;
  if (typeof spec === "string") return formulaAt(context, path, spec, ["x", "y"]);
  return rasterField(context, path, spec, mesh);
}

export async function initialState(
  context: Context,
  spec: NonNullable<CaseSpec["initial"]>,
  mesh: Extent,
): Promise<PlanarProblem["initial"]> {
  if (spec.level !== undefined && spec.depth !== undefined) {
    throw context.source.error(
      ["initial", "depth"],
      "both level and depth are given",
      "Keep one of them; --set initial.level=null removes the level",
    );
  }
  const field = (key: keyof typeof spec): Promise<Field | undefined> =>
    fieldAt(context, ["initial", key], spec[key], mesh);
  return {
    level: await field("level"),
    depth: await field("depth"),
    u: await field("u"),
    v: await field("v"),
  };
}

/** Each function throws where its formula is not finite, so that no error norm can be NaN. */
export function exactSolution(context: Context, spec: NonNullable<CaseSpec["exact"]>): ExactSolution {
  const component = (key: keyof typeof spec): ExactField => {
    const path = ["exact", key];
    const formula = formulaAt(context, path, String(spec[key] ?? 0), ["x", "y", "t"]);
    return (x, y, time) => {
      const value = formula(x, y, time);
      if (Number.isFinite(value)) return value;
      throw context.source.error(
        path,
        `the formula gives ${value} at (${figure(x)}, ${figure(y)}) and t = ${figure(time)} s`,
        "Keep it finite on the whole mesh at the end time, for example with sqrt(max(0, ...)) or c ? a : b",
      );
    };
  };
  return { depth: component("depth"), u: component("u"), v: component("v") };
}
