import type { Operation } from "./operations.js";
import { FormulaError, type Token, tokenize } from "./tokens.js";

export type Tree =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "argument"; readonly position: number }
  | { readonly kind: "operation"; readonly operation: Operation; readonly operands: readonly Tree[] };

/** The names that a formula may use. */
export interface Vocabulary {
  readonly variables: readonly string[];
  readonly constants?: Readonly<Record<string, number>>;
}

const unaryFunctions = [
  "sin",
  "cos",
  "tan",
  "exp",
  "log",
  "sqrt",
  "cbrt",
  "abs",
  "floor",
  "tanh",
  "cosh",
] as const;
const functions: readonly Operation[] = [...unaryFunctions, "min", "max"];
const maxNesting = 200;

const node = (operation: Operation, ...operands: Tree[]): Tree => ({
  kind: "operation",
  operation,
  operands,
});

const comparison = 3;
const infix = new Map<string, { precedence: number; build: (a: Tree, b: Tree) => Tree }>([
  ["||", { precedence: 1, build: (a, b) => node("or", a, b) }],
  ["&&", { precedence: 2, build: (a, b) => node("and", a, b) }],
  ["<", { precedence: comparison, build: (a, b) => node("less", a, b) }],
  [">", { precedence: comparison, build: (a, b) => node("less", b, a) }],
  ["<=", { precedence: comparison, build: (a, b) => node("lessOrEqual", a, b) }],
  [">=", { precedence: comparison, build: (a, b) => node("lessOrEqual", b, a) }],
  ["==", { precedence: comparison, build: (a, b) => node("equal", a, b) }],
  ["!=", { precedence: comparison, build: (a, b) => node("not", node("equal", a, b)) }],
  ["+", { precedence: 4, build: (a, b) => node("add", a, b) }],
  ["-", { precedence: 4, build: (a, b) => node("subtract", a, b) }],
  ["*", { precedence: 5, build: (a, b) => node("multiply", a, b) }],
  ["/", { precedence: 5, build: (a, b) => node("divide", a, b) }],
]);

const quoted = (token: Token): string =>
  token.kind === "end" ? "the end of the formula" : `"${token.text}"`;

/** Precedence climbing. Unlike JavaScript's grammar, this one reads -x^2 as -(x^2) and refuses 0 < x < 1. */
class Parser {
  private position = 0;
  private nesting = 0;
  private readonly tokens: readonly Token[];
  private readonly variables: readonly string[];
  private readonly constants: ReadonlyMap<string, number>;

  constructor(text: string, vocabulary: Vocabulary) {
    this.tokens = tokenize(text);
    this.variables = vocabulary.variables;
    this.constants = new Map(Object.entries({ pi: Math.PI, ...vocabulary.constants }));
  }

  whole(): Tree {
    const tree = this.conditional();
    if (this.next.kind === "end") return tree;
    const remedy =
      this.next.kind === "symbol" && this.next.text !== "(" ? "Remove it" : "Write * to multiply";
    const hint = this.next.text === "," ? "Write decimals with a point" : remedy;
    throw new FormulaError(this.next.column, `${quoted(this.next)} follows a complete formula`, `${hint}.`);
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private accept(symbol: string): boolean {
    if (this.next.text !== symbol) return false;
    this.position++;
    return true;
  }

  private expect(symbol: string, remedy: string): void {
    if (this.accept(symbol)) return;
    throw new FormulaError(this.next.column, `expected "${symbol}" but found ${quoted(this.next)}`, remedy);
  }

  private nested(parse: () => Tree): Tree {
    if (++this.nesting > maxNesting) {
      throw new FormulaError(this.next.column, `it is nested over ${maxNesting} deep`, "Flatten it.");
    }
    const tree = parse();
    this.nesting--;
    return tree;
  }

  private conditional(): Tree {
    const condition = this.binary(1);
    if (!this.accept("?")) return condition;
    const whenTrue = this.nested(() => this.conditional());
    this.expect(":", "Write a choice as condition ? a : b.");
    const whenFalse = this.nested(() => this.conditional());
    return node("select", condition, whenTrue, whenFalse);
  }

  private binary(lowest: number): Tree {
    let tree = this.signed();
    for (let previous = 0; ; ) {
      const operator = infix.get(this.next.text);
      if (!operator || operator.precedence < lowest) return tree;
      if (operator.precedence === comparison && previous === comparison) {
        throw new FormulaError(this.next.column, "comparisons cannot be chained", "Write a < x && x < b.");
      }
      this.position++;
      tree = operator.build(tree, this.binary(operator.precedence + 1));
      previous = operator.precedence;
    }
  }

  private signed(): Tree {
    const operand = (): Tree => this.nested(() => this.signed());
    if (this.accept("-")) return node("negate", operand());
    if (this.accept("!")) return node("not", operand());
    if (this.accept("+")) return operand();
    const base = this.atom();
    return this.accept("^") ? node("power", base, operand()) : base;
  }

  private atom(): Tree {
    const token = this.next;
    if (this.accept("(")) {
      const inner = this.nested(() => this.conditional());
      this.expect(")", "Close the bracket, and write * to multiply.");
      return inner;
    }
    if (token.kind !== "number" && token.kind !== "name") {
      const problem = `expected a number, a name or "(" but found ${quoted(token)}`;
      throw new FormulaError(token.column, problem, "Give each operator its operands.");
    }
    this.position++;
    return token.kind === "number" ? { kind: "number", value: Number(token.text) } : this.named(token);
  }

  private named({ text, column }: Token): Tree {
    const position = this.variables.indexOf(text);
    if (position >= 0) return { kind: "argument", position };
    const value = this.constants.get(text);
    if (value !== undefined) return { kind: "number", value };
    const operation = functions.find((name) => name === text);
    if (operation) return this.call(operation, column);
    const known = this.next.text === "(" ? functions : [...this.variables, ...this.constants.keys()];
    throw new FormulaError(column, `"${text}" is not known here`, `Use one of ${known.join(", ")}.`, {
      name: text,
      known,
    });
  }

  private call(operation: Operation, column: number): Tree {
    this.expect("(", `Write ${operation}(…).`);
    const operands: Tree[] = [];
    do operands.push(this.nested(() => this.conditional()));
    while (this.accept(","));
    this.expect(")", "Close the bracket, and write * to multiply.");
    const takesMany = operation === "min" || operation === "max";
    if (takesMany && operands.length > 1) return operands.reduce((a, b) => node(operation, a, b));
    if (!takesMany && operands.length === 1) return node(operation, operands[0]);
    const problem = `${operation} takes ${takesMany ? "two or more values" : "one value"}, not ${operands.length}`;
    throw new FormulaError(column, problem, "Separate values with commas, and write decimals with a point.");
  }
}

export function parse(text: string, vocabulary: Vocabulary): Tree {
  return new Parser(text, vocabulary).whole();
}
