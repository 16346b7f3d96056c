import type { Bound, ProblemPath } from "../errors.js";
import type { Field, Term, Varying } from "../problem.js";
import type { Forced } from "./forcing.js";
import { type Span, signalOf } from "./series.js";

/** A checked series times a pattern in space. */
export interface ForcedTerm extends Forced {
  readonly pattern: Field;
  readonly path: ProblemPath;
}

const isSum = (varying: Varying): varying is readonly Term[] => Array.isArray(varying);

/** The series of an elevation are measured from their first values. */
export function termsOf(
  varying: Varying,
  path: ProblemPath,
  span: Span,
  bound: Bound | "elevation",
): ForcedTerm[] {
  const terms = isSum(varying) ? varying : [{ series: varying, pattern: 1 }];
  return terms.map(({ series, pattern }, n) => {
    const own = isSum(varying) ? [...path, n] : path;
    const signal = signalOf(series, own, span, bound === "elevation" ? "finite" : bound);
    const datum =
      bound === "elevation" ? signal.knots(span.start, span.end, span.end - span.start, 1)[0].value : 0;
    return { signal, datum, pattern, path: own };
  });
}
