import type { ExactField, ExactSolution } from "@shoal/dg";
import type { Context } from "../context.js";
import type { CaseSpec } from "../schema/case.js";
import type { FormulaSpec } from "../schema/values.js";
import { figure, placeText } from "../wording.js";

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
