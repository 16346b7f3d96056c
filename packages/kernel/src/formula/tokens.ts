/** A formula that cannot be read. The column counts from 1. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  /** Where the fault is a name that does not exist: that name, and those that could stand there. */
  readonly unknownName?: string;
  readonly knownNames?: readonly string[];

  constructor(
    readonly column: number,
    readonly problem: string,
    readonly remedy: string,
    unknown?: { readonly name: string; readonly known: readonly string[] },
  ) {
    super(`At character ${column} of the formula: ${problem}. ${remedy}`);
    this.unknownName = unknown?.name;
    this.knownNames = unknown?.known;
  }
}

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly column: number;
}

/** Bounds the depth of the tree, and so the stack that evaluating it takes. */
const maxTokens = 8000;

const pattern =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(?<name>[A-Za-z_$][\w$]*)|(?<symbol>[<>=!]=|&&|\|\||\*(?!\*)|[-+/^<>!?:(),])|\*\*|\S/gu;

const respellings = new Map([
  ["**", "^"],
  ["=", "=="],
  ["&", "&&"],
  ["|", "|| or abs(…)"],
  ["−", "-"],
  ["–", "-"],
  ["×", "*"],
  ["·", "*"],
  ["π", "pi"],
  ["²", "^2"],
  ["[", "("],
]);

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(pattern)) {
    const column = match.index + 1;
    const kind = (["number", "name", "symbol"] as const).find((group) => match.groups?.[group]);
    if (!kind) {
      const respelling = respellings.get(match[0]);
      const remedy = respelling ? `Write ${respelling}.` : "Remove it.";
      throw new FormulaError(column, `"${match[0]}" has no meaning in a formula`, remedy);
    }
    if (tokens.push({ kind, text: match[0], column }) > maxTokens) {
      throw new FormulaError(column, `it has over ${maxTokens} parts`, "Give the values in a file.");
    }
  }
  return [...tokens, { kind: "end", text: "", column: text.length + 1 }];
}
