import { type Operation, operations } from "./operations.js";
import { parse, type Tree, type Vocabulary } from "./parse.js";
import { apply, type Real } from "./real.js";

type Evaluator<Value> = (values: readonly Value[]) => Value | number;
type Meaning<Value> = (operation: Operation) => (...operands: (Value | number)[]) => Value | number;

function evaluator<Value>(tree: Tree, meaning: Meaning<Value>): Evaluator<Value> {
  if (tree.kind === "number") return () => tree.value;
  if (tree.kind === "argument") return (values) => values[tree.position];
  const operate = meaning(tree.operation);
  const operands: Evaluator<Value>[] = [];
  for (const operand of tree.operands) operands.push(evaluator(operand, meaning));
  const [a, b, c] = operands;
  if (c) return (values) => operate(a(values), b(values), c(values));
  return b ? (values) => operate(a(values), b(values)) : (values) => operate(a(values));
}

const onReals: Meaning<Real> =
  (operation) =>
  (...operands) =>
    apply(operation, ...operands);

const templates = new WeakMap<TemplateStringsArray, Evaluator<Real>>();

/**
 * Arithmetic as it is written on paper: math`sqrt(${g} * ${h})`. On plain numbers it gives a number, and on a
 * kernel's values an expression to compile. The grammar is that of `compileFormula`.
 */
export function math(parts: TemplateStringsArray, ...values: Real[]): Real {
  let evaluate = templates.get(parts);
  if (!evaluate) {
    const variables = values.map((_, n) => `$${n}`);
    const text = parts.reduce((joined, part, n) => `${joined} ${variables[n - 1]} ${part}`);
    evaluate = evaluator(parse(text, { variables }), onReals);
    templates.set(parts, evaluate);
  }
  const missing = values.findIndex((value) => typeof value !== "number" && typeof value?.kind !== "string");
  if (missing >= 0) {
    throw new TypeError(`Value ${missing + 1} of the formula "${parts.join("…")}" is ${values[missing]}.`);
  }
  return evaluate(values);
}

/**
 * A function of the named variables, in their order, from text with `+ - * / ^`, comparisons, `&& || !`,
 * `c ? a : b`, `pi` and `sin cos tan exp log sqrt cbrt abs floor min max tanh cosh`. The text is parsed, never run.
 */
export function compileFormula(text: string, vocabulary: Vocabulary): (...values: number[]) => number {
  const evaluate = evaluator<number>(parse(text, vocabulary), (operation) => operations[operation]);
  return (...values) => evaluate(values);
}

/** As `compileFormula`, for use in a kernel: the function takes and gives what `math` does. */
export function kernelFormula(text: string, vocabulary: Vocabulary): (...values: Real[]) => Real {
  const evaluate = evaluator(parse(text, vocabulary), onReals);
  return (...values) => evaluate(values);
}
