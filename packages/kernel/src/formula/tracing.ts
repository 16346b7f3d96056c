import { operations } from "./operations.js";
import { Expression, isReal, mapReals, plain, type Real, type Reals } from "./real.js";

/** To a formula it is a kernel's value like any other. */
const standIn = (value: Real): Real =>
  new Expression({ kind: "table", values: Float64Array.of(plain(value)), at: 0 });

function evaluate(real: Real, known: Map<Expression, number>): number {
  if (typeof real === "number") return real;
  const { node } = real;
  if (node.kind === "table") return node.values[0];
  if (node.kind !== "operation") throw new TypeError("A formula may read nothing but its arguments.");
  const value =
    known.get(real) ??
    operations[node.operation](...node.operands.map((operand) => evaluate(operand, known)));
  known.set(real, value);
  return value;
}

/**
 * Why a kernel would not compute what the formula gives for these plain numbers, or undefined if it would. JavaScript
 * lets no value refuse `===` or a test of truth, so a choice made with them shows only in the results.
 */
export function tracingFault<Inputs extends Reals[]>(
  formula: (...inputs: Inputs) => Partial<Reals>,
  ...inputs: Inputs
): string | undefined {
  const traced = formula(...(inputs.map((input) => mapReals(input, standIn)) as Inputs));
  const known = new Map<Expression, number>();
  for (const [name, direct] of Object.entries(formula(...inputs) ?? {})) {
    const real = traced?.[name];
    const compiled = isReal(real) ? evaluate(real, known) : real;
    if (compiled !== direct && !Object.is(compiled, direct))
      return `${name} is ${direct} on plain numbers, but would be ${compiled} in a kernel`;
  }
  return undefined;
}
