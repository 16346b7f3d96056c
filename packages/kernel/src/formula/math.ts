import { type Operation, operations } from "./operations.js";
import { parse, type Tree, type Vocabulary } from "./parse.js";
import { apply, isReal, type Real } from "./real.js";
import { FormulaError } from "./tokens.js";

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

const shown = (parts: readonly string[]): string => `math\`${parts.join("…")}\``;

function readTemplate(parts: TemplateStringsArray): Evaluator<Real> {
  if (!Array.isArray(parts)) throw new TypeError('math tags a template: write math`…`, not math("…").');
  const variables = parts.slice(1).map((_, n) => `$${n}`);
  const text = parts.reduce((joined, part, n) => `${joined} ${variables[n - 1]} ${part}`);
  try {
    const evaluate = evaluator(parse(text, { variables }), onReals);
    templates.set(parts, evaluate);
    return evaluate;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { problem, remedy, unknownName, knownNames } = error;
    const isVariable = knownNames?.includes("pi");
    const advice = isVariable ? `Put a value in as \${${unknownName}}.` : remedy;
    throw new SyntaxError(`In ${shown(parts)}: ${problem.replace(/"\$\d+"/, "a value")}. ${advice}`);
  }
}

/**
 * Arithmetic as it is written on paper: math`sqrt(${g} * ${h})`. On plain numbers it gives a number, and on a
 * kernel's values an expression to compile. The grammar is that of `compileFormula`, and a mistake in it is a `SyntaxError`.
 */
export function math(parts: TemplateStringsArray, ...values: Real[]): Real {
  const evaluate = templates.get(parts) ?? readTemplate(parts);
  const stray = values.findIndex((value) => !isReal(value));
  if (stray < 0) return evaluate(values);
  throw new TypeError(
    `Value ${stray + 1} of ${shown(parts)} is ${typeof values[stray]}. Check its name, and give a number or a result of math.`,
  );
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
