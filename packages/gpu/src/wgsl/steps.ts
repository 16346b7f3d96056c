import {
  definitionsIn,
  type Local,
  type LoweredKernel,
  type Statement,
  type Value,
  type View,
} from "@shoal/kernel/internal";
import { limits } from "../limits.js";

export type Of<Kind extends Statement["kind"]> = Statement & { kind: Kind };

/**
 * A stretch of a kernel in which no thread needs what another is computing. An item has several threads, its lanes.
 * Point p belongs to lane p modulo their number, and every lane computes the values that belong to the whole item.
 */
export type Step =
  | Of<"let" | "view" | "map" | "pairs" | "reduce">
  /** Adds up the terms that a `map` has left, each point its own. */
  | { readonly kind: "gather"; readonly phase: Of<"collect">; readonly terms: readonly Local[] }
  /** Each lane reduces its share of the terms, and then all of them fold the shares. */
  | { readonly kind: "share" | "fold"; readonly phase: Of<"reduce">; readonly shares: readonly Local[] }
  | {
      readonly kind: "store";
      readonly view: View;
      readonly onlyIf?: Value;
      readonly values: readonly Local[];
    };

const mostLanesForReductions = 64;

/** A lane for each point. Pairs are most of the work where there are any, so their points decide. */
export function lanesOf({ body }: LoweredKernel): number {
  const most = (size: (statement: Statement) => number): number =>
    body.reduce((greatest, statement) => Math.max(greatest, size(statement)), 1);
  const candidates = [
    most((each) => (each.kind === "pairs" ? each.points : 1)),
    most((each) => ("points" in each ? each.points : each.kind === "write" ? each.view.field.points : 1)),
    most((each) => (each.kind === "reduce" ? Math.min(each.count, mostLanesForReductions) : 1)),
  ];
  return Math.min(candidates.find((lanes) => lanes > 1) ?? 1, limits.workgroupThreads);
}

/** Every value is computed before the first is stored, so reads see the values from before the kernel. */
export function stepsOf({ body }: LoweredKernel, lanes: number): Step[] {
  const stores: Step[] = [];
  const steps = body.flatMap((statement): Step[] => {
    if (statement.kind === "reduce") return reduction(statement, lanes);
    if (statement.kind === "collect") {
      const values = statement.outputs.map(({ term }) => term.value);
      const { map, locals } = kept(statement, statement.targets.length, values);
      return [map, { kind: "gather", phase: statement, terms: locals }];
    }
    if (statement.kind !== "write") return [statement];
    const { view, onlyIf, values } = statement;
    const { map, locals } = kept(statement, view.field.points, values);
    stores.push({ kind: "store", view, onlyIf, values: locals });
    return [map];
  });
  return [...steps, ...stores];
}

function kept(
  { onlyIf, counter, body }: Of<"collect" | "write">,
  points: number,
  values: readonly Value[],
): { map: Step; locals: Local[] } {
  const outputs = values.map((value) => ({ value, local: { points } }));
  return {
    map: { kind: "map", onlyIf, counter, body, points, outputs },
    locals: outputs.map(({ local }) => local),
  };
}

function reduction(phase: Of<"reduce">, lanes: number): Step[] {
  const onlyLooksUp = definitionsIn(phase.body).every(({ kind }) => kind === "local");
  if (lanes === 1 || onlyLooksUp) return [phase];
  const shares = phase.outputs.map(() => ({ points: Math.min(lanes, phase.count) }));
  return [
    { kind: "share", phase, shares },
    { kind: "fold", phase, shares },
  ];
}
