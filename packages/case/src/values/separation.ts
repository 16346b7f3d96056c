/** A term of a formula, as the product of a formula in t and one in the place. */
export interface Separated {
  readonly inTime: string;
  readonly inSpace: string;
}

export type Dependence = "time" | "space" | "both" | "neither";

/** Numbers come whole, so that the sign of an exponent is not taken for an operator. */
const TOKENS = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|\S/gi;

/** Splits a formula that parses into a sum of products. Undefined if a factor needs both time and place. */
export function separate(formula: string, dependence: (part: string) => Dependence): Separated[] | undefined {
  const terms: Separated[] = [];
  for (const [sign, term] of splitAt(formula, "+-")) {
    let [inTime, inSpace] = [sign === "-" ? "-1" : "1", "1"];
    for (const [operator, factor] of splitAt(term, "*/")) {
      const kind = dependence(factor);
      if (kind === "both") return undefined;
      if (kind === "space") inSpace += ` ${operator} (${factor})`;
      else inTime += ` ${operator} (${factor})`;
    }
    terms.push({ inTime, inSpace });
  }
  return terms;
}

/** The operands of the binary operators outside brackets, each with the operator before it. */
function splitAt(text: string, operators: string): [operator: string, operand: string][] {
  const whole: [string, string][] = [[operators[0], text]];
  const parts: [string, string][] = [];
  let [depth, start, operator, followsOperand] = [0, 0, operators[0], false];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    // These bind more loosely than sums.
    if (depth === 0 && "?<>=&|".includes(token)) return whole;
    if (depth === 0 && followsOperand && operators.includes(token)) {
      parts.push([operator, text.slice(start, index)]);
      [start, operator] = [index + 1, token];
    }
    followsOperand = /[\w.)]$/.test(token);
  }
  return [...parts, [operator, text.slice(start)]];
}
