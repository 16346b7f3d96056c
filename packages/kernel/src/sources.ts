import type { Field, Link } from "./fields.js";
import type { Real } from "./formula/real.js";
import type { Index } from "./indices.js";
import type { PointPhase, Reduction } from "./phases.js";

/** The leaves of an expression: everything that a kernel can read. */
export type Source =
  | { readonly kind: "table"; readonly values: Float64Array; readonly at: Index }
  | (FieldComponent & { readonly kind: "own"; readonly at: Index })
  | (FieldComponent & { readonly kind: "shared"; readonly item: number })
  | (FieldComponent & { readonly kind: "linked"; readonly link: Link; readonly at: Index })
  | (FieldComponent & { readonly kind: "least" })
  | { readonly kind: "isLinked"; readonly link: Link; readonly at: Index }
  | { readonly kind: "local"; readonly phase: PointPhase; readonly output: number; readonly at: Index }
  | { readonly kind: "reduced"; readonly phase: Reduction; readonly output: number };

interface FieldComponent {
  readonly field: Field;
  readonly component: number;
  readonly slot: Real;
}
