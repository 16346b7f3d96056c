import type { Domain, Field, Link } from "../fields.js";
import type { Primitive } from "../formula/operations.js";
import type { Counter, Index } from "../indices.js";
import type { Graph, Reducer } from "../phases.js";

/** A value that is assigned once. A mask is the result of a comparison. */
export interface Value {
  readonly id: number;
  readonly isMask: boolean;
  readonly definition: Definition;
}

/** One slot of a field. */
export interface View {
  readonly id: number;
  readonly field: Field;
  readonly slot: Value;
  /** Whether the slot is the same for all items. */
  readonly isShared: boolean;
}

/** Storage for one result of a phase, a number for each point. */
export interface Local {
  readonly points: number;
}

export type Definition =
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "operation"; readonly operation: Primitive; readonly operands: readonly Value[] }
  | { readonly kind: "table"; readonly values: Float64Array; readonly at: Index }
  | { readonly kind: "own"; readonly view: View; readonly component: number; readonly at: Index }
  | { readonly kind: "shared"; readonly view: View; readonly component: number; readonly item: number }
  | { readonly kind: "least"; readonly view: View; readonly component: number }
  | {
      readonly kind: "linked";
      readonly view: View;
      readonly component: number;
      readonly link: Link;
      readonly at: Index;
    }
  | { readonly kind: "isLinked"; readonly link: Link; readonly at: Index }
  | { readonly kind: "local"; readonly local: Local; readonly at: Index }
  /** Assigned by a `reduce` statement. */
  | { readonly kind: "reduced" };

/** A value or its negative, so that a sum can subtract it at no cost. */
export interface Signed {
  readonly value: Value;
  readonly negated: boolean;
}

interface Loop {
  /** A mask. The loop may be skipped for items where it is false. */
  readonly onlyIf?: Value;
  readonly counter: Counter;
  readonly body: readonly Statement[];
}

export type Statement =
  | { readonly kind: "let"; readonly value: Value }
  | { readonly kind: "view"; readonly view: View }
  | (Loop & {
      readonly kind: "map";
      readonly points: number;
      readonly outputs: readonly { readonly local: Local; readonly value: Value }[];
    })
  | (Loop & {
      readonly kind: "collect";
      readonly points: number;
      readonly targets: Int32Array;
      readonly outputs: readonly { readonly local: Local; readonly term: Signed }[];
    })
  | (Loop & {
      readonly kind: "pairs";
      readonly points: number;
      readonly graph: Graph;
      readonly first: Counter;
      readonly second: Counter;
      /** The part of the body that depends on the first point alone. */
      readonly firstBody: readonly Statement[];
      readonly outputs: readonly {
        readonly local: Local;
        readonly toFirst: Signed;
        readonly toSecond: Signed;
      }[];
    })
  | (Loop & {
      readonly kind: "reduce";
      readonly count: number;
      readonly outputs: readonly {
        readonly result: Value;
        readonly reducer: Reducer;
        readonly term: Value;
      }[];
    })
  | (Loop & { readonly kind: "write"; readonly view: View; readonly values: readonly Value[] });

/** A kernel as back ends receive it: in order, with nothing computed twice or for nothing. */
export interface LoweredKernel {
  readonly name: string;
  readonly domain: Domain;
  readonly body: readonly Statement[];
  /** Each mask is known `after` so many statements, and implies those before it. The last says which items are written. */
  readonly gates: readonly { readonly after: number; readonly mask: Value }[];
  /** Whether only a runtime that `skipsWork` can run it. */
  readonly skipsWork: boolean;
  readonly fields: ReadonlySet<Field>;
  readonly links: ReadonlySet<Link>;
}

/** The definitions of all values in some statements and in their loops. */
export function definitionsIn(statements: readonly Statement[]): Definition[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "let") return [statement.value.definition];
    if (statement.kind === "view") return [];
    return definitionsIn(
      statement.kind === "pairs" ? [...statement.firstBody, ...statement.body] : statement.body,
    );
  });
}
