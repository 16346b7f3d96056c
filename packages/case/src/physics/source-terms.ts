import type { Simulation } from "@shoal/dg";
import { plain, type Real, type Reals } from "@shoal/kernel";
import { type Context, unmoved } from "../context.js";
import { type CaseSpec, sourceTerms } from "../schema/case.js";
import { placeText } from "../wording.js";

/** The rates under a case's `source`. */
export interface SourceTerms {
  rates(place: Reals, state: Reals): Reals;
  /** Throws where a rate is not finite at the start. */
  check(simulation: Simulation): Promise<void>;
}

const ELEMENTS_AT_ONCE = 10_000;

export function readSourceTerms(
  context: Context,
  { equations, time, source: spec = {} }: CaseSpec,
): SourceTerms | undefined {
  const columns: Readonly<Record<string, string>> = sourceTerms[equations].state;
  const variables = [...context.axes, "t", ...Object.keys(columns)];
  const terms = Object.entries(spec).map(
    ([part, text = 0]) => [part, context.formulas.onReals(["source", part], text, variables)] as const,
  );
  if (terms.length === 0) return undefined;
  for (const [part, text] of context.toMesh === unmoved ? [] : Object.entries(spec)) {
    const needs = context.formulas.dependencies(["source", part], String(text), variables);
    if (!context.axes.some((axis) => needs.has(axis))) continue;
    const problem = "a source cannot use x or y where the case's coordinates are projected";
    throw context.source.error(
      ["source", part],
      problem,
      "Write the case in a system in metres, or use rain or inflows",
    );
  }
  const checkNodes = (initial: Readonly<Record<string, Float64Array>>): void =>
    initial.x.forEach((x, node) => {
      const values = variables.map((name) =>
        name === "t" ? (time.start ?? 0) : initial[columns[name] ?? name][node],
      );
      for (const [part, term] of terms) {
        const rate = plain(term(...values));
        if (Number.isFinite(rate)) continue;
        throw context.source.error(
          ["source", part],
          `the formula gives ${rate} at ${placeText(x, initial.y?.[node])} at the start`,
          "Keep it finite on the whole mesh, dry ground included, for example with max(0, ...) or c ? a : b",
        );
      }
    });
  return {
    rates(place, state) {
      const values = variables.map((name): Real => place[name] ?? state[name]);
      return Object.fromEntries(terms.map(([part, term]) => [part, term(...values)]));
    },
    async check(simulation) {
      const { elements } = simulation.describe();
      for (let first = 0; first < elements; first += ELEMENTS_AT_ONCE)
        checkNodes(await simulation.state({ first, count: Math.min(ELEMENTS_AT_ONCE, elements - first) }));
    },
  };
}
