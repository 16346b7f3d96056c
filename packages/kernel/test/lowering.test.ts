import { expect, test } from "@jest/globals";
import { Field, kernel, math, perPoint, reduce, sumOf, sumOverPairs, write } from "../src/index.js";
import { lower } from "../src/lowering/lower.js";

const items = { name: "items", items: 3 };
const input = new Field("input", items, ["a", "b"], { points: 3 });
const output = new Field("output", items, ["value"], { points: 3, slots: 2 });
const graph = { first: Int32Array.of(0, 0, 1), second: Int32Array.of(1, 2, 2) };

const lowered = (...writes) => lower(kernel("test", items, writes), "f64").body;
const operationsIn = (body) => body.map(({ value }) => value?.definition.operation).filter(Boolean);

test("an antisymmetric exchange, written from one side, is computed once for both", () => {
  const flux = (own, other) => math`(${own.a} + ${other.a}) * (${other.b} - ${own.b})`;
  const sums = sumOverPairs(3, graph, (i, j) => [
    { value: flux(input.at(i), input.at(j)) },
    { value: flux(input.at(j), input.at(i)) },
  ]);
  const pairs = lowered(write(output, sums)).find(({ kind }) => kind === "pairs");
  expect(operationsIn(pairs.body)).toEqual(["add", "subtract", "multiply"]);
  const [{ toFirst, toSecond }] = pairs.outputs;
  expect(toSecond).toEqual({ value: toFirst.value, negated: !toFirst.negated });
});

test("work moves out of the loops that it does not depend on, and unused results are dropped", () => {
  const results = perPoint(3, (i) => ({
    value: math`sqrt(${input.at(0).a}) * ${input.at(i).b}`,
    unused: math`1 / ${input.at(i).a}`,
  }));
  const body = lowered(write(output, results));
  expect(operationsIn(body)).toEqual(["sqrt"]);
  expect(operationsIn(body.find(({ kind }) => kind === "map").body)).toEqual(["multiply"]);
});

test("kernels that no back end could run faithfully are refused", () => {
  const value = (real) => () => ({ value: real });
  const elsewhere = new Field("elsewhere", { name: "others", items: 1 }, ["a"]);
  expect(() => lowered(write(output, value(elsewhere.at().a)))).toThrow("is over others");
  expect(() => lowered(write(output, (i) => output.at(i, input.at(i).a)))).toThrow("same for all points");
  expect(() => write(input, () => ({ a: 0, B: 0 }))).toThrow("has no value for b");
  const overwrite = write(input, () => ({ a: 0, b: 0 }));
  const readLater = write(output, (i) => ({ value: input.at(i).a }));
  expect(() => lowered(overwrite, readLater)).toThrow("after writing");
  let escaped = 0;
  reduce(3, (i) => {
    escaped = input.at(i).a;
    return { total: sumOf(escaped) };
  });
  expect(() => lowered(write(output, value(escaped)))).toThrow("outside the phase");
});
