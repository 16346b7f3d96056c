import type { Source } from "../sources.js";
import { type Operation, operations } from "./operations.js";

export type Node =
  { readonly kind: "operation"; readonly operation: Operation; readonly operands: readonly Real[] } | Source;

/** A value that is only known when a kernel runs. Compute with it through `math`. */
export class Expression {
  /** @internal */
  readonly node: Node;

  /** @internal */
  constructor(node: Node) {
    this.node = node;
  }

  /** Refuses JavaScript's own arithmetic and comparisons, which would silently give NaN or false. */
  [Symbol.toPrimitive](): never {
    throw new TypeError(
      "This value is only known when a kernel runs, so JavaScript's operators and Math cannot take it. " +
        // biome-ignore lint/suspicious/noTemplateCurlyInString: the message shows a template.
        "Write the formula with math, as in math`sqrt(${g} * ${h})` or math`${h} > 0 ? ${u} : 0`.",
    );
  }
}

/** What formulas take and give: plain numbers on the host, expressions in a kernel. Conditions are 1 or 0. */
export type Real = number | Expression;

/** Named values, such as a state or a flux. */
export type Reals<Name extends string = string> = { readonly [Key in Name]: Real };

/** By its shape, so that values from another copy of this package count too. */
export const isReal = (value: unknown): value is Real =>
  typeof value === "number" || (value as Expression | undefined)?.node !== undefined;

export function apply(operation: Operation, ...operands: Real[]): Real {
  if (operands.every((operand) => typeof operand === "number")) return operations[operation](...operands);
  if (operation === "select" && typeof operands[0] === "number") return operands[operands[0] ? 1 : 2];
  return new Expression({ kind: "operation", operation, operands });
}

/** Builds a record with a value for each name. */
export function recordOf<Name extends string, Value>(
  names: readonly Name[],
  value: (name: Name, position: number) => Value,
): Record<Name, Value> {
  const record = {} as Record<Name, Value>;
  for (let n = 0; n < names.length; n++) record[names[n]] = value(names[n], n);
  return record;
}

export function namesOf<Name extends string>(record: Readonly<Record<Name, unknown>>): Name[] {
  return Object.keys(record) as Name[];
}

/** Applies a formula to each value of a record. */
export function mapReals<Name extends string>(
  record: Reals<Name>,
  formula: (value: Real, name: Name) => Real,
): Reals<Name> {
  return recordOf(namesOf(record), (name) => formula(record[name], name));
}

/** `whenTrue` where the condition holds and `whenFalse` elsewhere, name by name. */
export function choose<Name extends string>(
  condition: Real,
  whenTrue: Reals<Name>,
  whenFalse: Reals<NoInfer<Name>>,
): Reals<Name> {
  return mapReals(whenTrue, (value, name) => apply("select", condition, value, whenFalse[name]));
}

/** The result of a formula that was called on plain numbers, typed as such. */
export function plain(value: Real): number {
  if (typeof value === "number") return value;
  if (!isReal(value)) throw new TypeError(`A formula gave ${typeof value} in place of a number.`);
  throw new TypeError("This value exists only inside a kernel. Call the formula on plain numbers.");
}
