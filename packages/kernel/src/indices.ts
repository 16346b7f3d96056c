import { Expression, type Real } from "./formula/real.js";

/** The variable of a phase's loop. */
export interface Counter {
  readonly kind: "counter";
}

/** A position among an item's points, or in a table. It is the same for every item. */
export type Index =
  | number
  | Counter
  | { readonly kind: "lookup"; readonly values: Int32Array; readonly at: Index }
  | { readonly kind: "grid"; readonly row: Index; readonly column: Index; readonly columns: number };

/** A position in a matrix that is stored row by row. */
export function gridIndex(row: Index, column: Index, columns: number): Index {
  return { kind: "grid", row, column, columns };
}

/** Constants that all items share, such as quadrature weights. */
export function table(entries: ArrayLike<number>): (at: Index) => Real {
  const values = Float64Array.from(entries);
  return (at) => (typeof at === "number" ? values[at] : new Expression({ kind: "table", values, at }));
}

/** Positions that all items share, such as the node of each face point. */
export function indexTable(entries: ArrayLike<number>): (at: Index) => Index {
  const values = Int32Array.from(entries);
  return (at) => (typeof at === "number" ? values[at] : { kind: "lookup", values, at });
}
