import type { Term, Varying } from "@shoal/dg";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { TermSpec, VaryingSpec } from "../schema/forcing.js";
import { entriesOf } from "../text/tree.js";
import { shorten } from "../wording.js";
import { type PlaneFields, writtenField } from "./fields.js";
import { type Dependence, separate } from "./separation.js";
import { type Conversion, seriesAt } from "./series.js";

/** A quantity in time that may vary in space too. `convert` applies to the series, and must only scale. */
export async function varyingAt(
  context: Context,
  fieldAt: PlaneFields,
  path: KeyPath,
  spec: VaryingSpec,
  convert?: Conversion,
): Promise<Varying> {
  if (typeof spec === "string") return formulaTerms(context, path, spec, convert);
  if (typeof spec === "number" || "file" in spec) return seriesAt(context, path, spec, convert);
  const terms: Term[] = [];
  for (const [at, { series, pattern }] of entriesOf<TermSpec>(path, spec)) {
    terms.push({
      series: await seriesAt(context, [...at, "series"], series, convert),
      pattern: (await fieldAt([...at, "pattern"], pattern, 0)) ?? 1,
    });
  }
  return terms;
}

async function formulaTerms(
  context: Context,
  path: KeyPath,
  text: string,
  convert?: Conversion,
): Promise<Varying> {
  const { source, formulas, axes } = context;
  const dependence = (part: string): Dependence => {
    const needs = formulas.dependencies(path, part, ["t", ...axes]);
    const inSpace = axes.some((axis) => needs.has(axis));
    if (needs.has("t")) return inSpace ? "both" : "time";
    return inSpace ? "space" : "neither";
  };
  if (["time", "neither"].includes(dependence(text))) return seriesAt(context, path, text, convert);
  const parts = dependence(text) === "space" ? [{ inTime: "1", inSpace: text }] : separate(text, dependence);
  if (!parts) {
    throw source.error(
      path,
      `the formula "${shorten(text)}" does not separate into factors in t and factors in x and y`,
      'Write it as a product or a sum of products, like "(t < 600 ? 50 : 0) * exp(-x / 100)"',
    );
  }
  const terms: Term[] = [];
  for (const { inTime, inSpace } of parts) {
    terms.push({
      series: await seriesAt(context, path, inTime, convert),
      pattern: writtenField(context, path, inSpace),
    });
  }
  return terms;
}
