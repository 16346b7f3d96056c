import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { compileFormula, FormulaError, math, plain, table } from "../src/index.js";

const evaluate = (text, x = 3) => compileFormula(text, { variables: ["x"], constants: { g: 10 } })(x);

function refusal(text) {
  try {
    evaluate(text);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return error;
  }
  throw new Error(`${text} was accepted`);
}

describe("the grammar", () => {
  test.each([
    ["-x^2", -9],
    ["(-x)^2", 9],
    ["2^3^2", 512],
    ["2^-1", 0.5],
    ["2^-x^2", 2 ** -9],
    ["1 - 2 - 3", -4],
    ["12 / 2 / 3", 2],
    ["1 + 2 * x", 7],
    ["2 * -x", -6],
    [".5e1 + 1. + 2E-1", 6.2],
    ["x > 2 && x <= 3", 1],
    ["x < 2 || x != 3", 0],
    ["1 || 0 && 0", 1],
    ["!(x == 3)", 0],
    ["x < 1 ? 1 : x < 2 ? 2 : 3", 3],
    ["(x > 2) * g", 10],
    ["min(4, x, 5) + max(1, 2)", 5],
    ["cos(pi) + sqrt(abs(-4))", 1],
  ])("%s is %d", (text, value) => expect(evaluate(text)).toBeCloseTo(value, 14));

  test("a NaN counts where it is used, and only there", () => {
    expect(evaluate("sqrt(-x) < 1 ? 1 : 2")).toBeNaN();
    expect(evaluate("max(0, sqrt(-x))")).toBeNaN();
    expect(evaluate("x > 0 ? 1 : sqrt(-x)")).toBe(1);
    expect(evaluate("x < 0 && sqrt(-x) < 1")).toBe(0);
  });

  test.each([
    ["2x", 2, "*"],
    ["x ** 2", 3, "^"],
    ["0 < x < 5", 7, "&&"],
    ["(x + 1", 7, "Close"],
    ["x ? 1", 6, "? a : b"],
    ["1,5", 2, "point"],
    ["sin(1, 2)", 1, "commas"],
    ["x +", 4, "operands"],
    ["", 1, "operands"],
    ["constructor", 1, "x, pi, g"],
    ["process.exit(1)", 8, "Remove"],
  ])("%j is refused at column %d", (text, column, remedy) => {
    expect(refusal(text)).toMatchObject({ column, remedy: expect.stringContaining(remedy) });
  });

  test("formulas that would overflow the stack are refused, and those just short of it work", () => {
    expect(refusal(`${"(".repeat(3000)}1`).problem).toContain("nested");
    expect(refusal("1+".repeat(1e5)).problem).toContain("parts");
    expect(evaluate(`${"1+".repeat(3990)}1`)).toBe(3991);
  });

  test("any text gives a number or a FormulaError", () => {
    const pieces = fc.constantFrom(..."x 1 .5 ( ) + - * ^ < ? : , min sin && ! e".split(" "), " ");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
        try {
          return typeof evaluate(parts.join("")) === "number";
        } catch (error) {
          return error instanceof FormulaError;
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe("math", () => {
  test("is ordinary arithmetic on plain numbers, with each value a whole operand", () => {
    const number = fc.double({ min: -1e3, max: 1e3, noNaN: true });
    fc.assert(fc.property(number, number, (a, b) => Object.is(math`${a}^2 - ${b} * 3`, a ** 2 - b * 3)));
  });

  const traced = table([1])({ kind: "counter" });

  test.each([
    ["a missing value", () => math`${1} + ${undefined}`, "Value 2 of math`… + …` is undefined"],
    ["a record for a value", () => math`2 * ${{ kind: "channel" }}`, "Value 1 of math`2 * …` is object"],
    [
      "a bare name",
      () => math`g * ${1}`,
      /^In math`g \* …`: "g" is not known here. Put a value in as \$\{g\}/,
    ],
    ["a misspelt function", () => math`sqr(${1})`, "Use one of sin, cos"],
    ["a missing operator", () => math`2 ${1}`, "a value follows a complete formula. Write * to multiply"],
    ["brackets for a template", () => math("1 + 1"), "tags a template"],
    ["plain in a kernel", () => plain(math`1 + ${traced}`), "inside a kernel"],
    ["JavaScript's product", () => 2 * traced, "Write the formula with math"],
    ["JavaScript's sum", () => traced + traced, "Write the formula with math"],
    ["JavaScript's comparison", () => traced > 0, "Write the formula with math"],
    ["Math", () => Math.sqrt(math`1 + ${traced}`), "Write the formula with math"],
    ["a template without its tag", () => `2 * ${traced}`, "Write the formula with math"],
  ])("explains %s", (_, mistake, message) => expect(mistake).toThrow(message));
});
