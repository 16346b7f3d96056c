// The arithmetic that every runtime must have. The tests of each back end run it.
import { expect, test } from "@jest/globals";
import { Field, kernel, math, write } from "@shoal/kernel";
import fc from "fast-check";

export async function compiled(formula, runtime, a, b = a) {
  const domain = { name: "samples", items: a.length };
  const data = new Field("data", domain, ["a", "b"]);
  const results = new Field("results", domain, ["value"]);
  const only = kernel("formula", domain, [
    write(results, () => ({ value: formula(data.at().a, data.at().b) })),
  ]);
  const program = await runtime.load([only]);
  program.write(data, { a, b });
  await program.run([only]);
  const { value } = await program.read(results);
  await program.dispose();
  // The sign of zero is not kept.
  return Array.from(value, (entry) => entry + 0);
}

const uniform = (min, max) =>
  fc.sample(fc.noBias(fc.integer({ min: 0, max: 1e9 })), 500).map((n) => min + ((max - min) * n) / 1e9);

const unary = [
  (x) => math`-${x}`,
  (x) => math`sqrt(abs(${x}))`,
  (x) => math`floor(${x}) / 4`,
  (x) => math`!${x}`,
];
const binary = [
  (x, y) => math`${x} + ${y}`,
  (x, y) => math`${x} - ${y}`,
  (x, y) => math`${x} * ${y}`,
  (x, y) => math`${x} / (1 + abs(${y}))`,
  (x, y) => math`min(${x}, ${y}) - max(${y}, -${x})`,
  (x, y) => math`${x} < ${y} || ${x} == 1`,
  (x, y) => math`${x} >= ${y} && ${y} ? -${x} : 0`,
  (x, y) => math`${x} > 0 ? 0 : ${y}`,
];
export const { tree: formulas } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(
      (a) => a,
      (_, b) => b,
      () => 1,
      () => 0,
      () => -0.3,
    ),
    fc.tuple(fc.constantFrom(...unary), tie("tree")).map(
      ([f, x]) =>
        (a, b) =>
          f(x(a, b)),
    ),
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...binary), tie("tree"), tie("tree")).map(
        ([f, x, y]) =>
          (a, b) =>
            f(x(a, b), y(a, b)),
      ),
    },
  ),
}));

export const operands = [
  [0, 1, -1, 0.7, -2.3, 5],
  [0, 1, 2, -0.7, -2.3, 0.1],
];

const formats = { f64: [2 ** -52, 300, (x) => x], f32: [2 ** -23, 37, Math.fround] };

export function testFunctions(runtime, { hasSubnormals = true } = {}) {
  const [epsilon, decades, round] = formats[runtime.precision];
  const wide = uniform(-decades - (hasSubnormals ? 5 : 0), decades).map((power) => 10 ** power);
  test.each([
    ["exp", (x) => math`exp(${x})`, uniform(-2.3 * decades, 2.3 * decades), 2, 0],
    ["log", (x) => math`log(${x})`, [...wide, ...uniform(0.5, 2)], 3, 0],
    ["cbrt", (x) => math`cbrt(${x})`, [...wide, ...uniform(-9, 9)], 2, 0],
    ["sin", (x) => math`sin(${x})`, uniform(-1000, 1000), 3, 1],
    ["cos", (x) => math`cos(${x})`, uniform(-1000, 1000), 3, 1],
    ["tan", (x) => math`tan(${x})`, uniform(-1.5, 1.5), 5, 0],
    ["tanh", (x) => math`tanh(${x})`, [...uniform(-1, 1), 1e-9, 500], 4, 0],
    ["cosh", (x) => math`cosh(${x})`, uniform(-20, 20), 3, 0],
    ["whole and half powers", (x) => math`${x}^-3 + ${x}^2.5`, uniform(0.1, 9), 5, 0],
    ["other powers", (x) => math`${x}^(7/3)`, uniform(0.1, 9), 12, 0],
  ])("%s is right to a few units in the last place", async (_, formula, samples, units, floor) => {
    const inputs = samples.map(round);
    const found = await compiled(formula, runtime, inputs);
    const errors = inputs.map(
      (x, n) => Math.abs(found[n] - formula(x)) / Math.max(Math.abs(formula(x)), floor),
    );
    expect(Math.max(...errors) / epsilon).toBeLessThan(units);
  });

  test("special values", async () => {
    const of = (formula, ...inputs) => compiled(formula, runtime, ...inputs);
    expect(await of((x) => math`log(${x})`, [0, -1, Infinity, 1, Number.NaN])).toEqual([
      -Infinity,
      Number.NaN,
      Infinity,
      0,
      Number.NaN,
    ]);
    expect(await of((x) => math`exp(${x})`, [-Infinity, 0, 1e4, Number.NaN])).toEqual([
      0,
      1,
      Infinity,
      Number.NaN,
    ]);
    expect(await of((x) => math`cbrt(${x})`, [0, -8, Infinity])).toEqual([0, -2, Infinity]);
    expect(await of((x, y) => math`${x}^${y}`, [0, 0, -1, -1], [2, 0, 3, 0.5])).toEqual([
      0,
      1,
      -1,
      Number.NaN,
    ]);
  });

  test("comparisons with NaN are false, and their negations true", async () => {
    const a = [Number.NaN, 1, Number.NaN, Infinity, -Infinity, 1];
    const b = [1, Number.NaN, Number.NaN, Infinity, 1, 1];
    const digits = (x, y) =>
      math`(${x} < ${y}) + 10 * (${x} >= ${y}) + 100 * (${x} == ${y}) + 1000 * !(abs(${x}) < 1e30)`;
    expect(await compiled(digits, runtime, a, b)).toEqual([1000, 0, 1000, 1110, 1001, 110]);
    const madeHere = (x, y) => math`!(${x} / ${y} >= 0) + 10 * !(sqrt(${x}) < ${Infinity})`;
    expect(await compiled(madeHere, runtime, [0, -1, 1], [0, -1, 0])).toEqual([1, 10, 0]);
  });
}
