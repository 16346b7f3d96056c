import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import {
  Field,
  indexTable,
  kernel,
  Link,
  math,
  maxOf,
  minOf,
  perPoint,
  reduce,
  sumIntoPoints,
  sumOf,
  sumOverPairs,
  write,
} from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import fc from "fast-check";
import { compiled, formulas, operands, testFunctions } from "../../kernel/test/contract/arithmetic.js";
import { sequence, testPhases } from "../../kernel/test/contract/phases.js";
import { gpuRuntime } from "../src/node/index.js";
import { gpu, onGpu, withProgram } from "./adapter.js";

const cpu = cpuRuntime({ precision: "f32" });
const smallWholeNumbers = (count) => sequence(count, (n) => ((n * 7919) % 23) - 11);
const listed = (values) => Array.from(values, (value) => value + 0);

onGpu("arithmetic", () => {
  testFunctions(gpu, { hasSubnormals: false });

  test("random formulas agree with the CPU", async () => {
    const samples = fc.sample(formulas, 100);
    const domain = { name: "samples", items: operands[0].length };
    const data = new Field("data", domain, ["a", "b"]);
    const results = new Field("results", domain, Object.keys(samples));
    const all = kernel("formulas", domain, [
      write(results, () => recordOf(results.components, (_, n) => samples[n](data.at().a, data.at().b))),
    ]);
    const valuesOn = (runtime) =>
      withProgram(
        [all],
        async (program) => {
          program.write(data, { a: operands[0], b: operands[1] });
          await program.run([all]);
          return Object.values(await program.read(results)).flatMap(listed);
        },
        runtime,
      );
    expect(await valuesOn(gpu)).toEqual((await valuesOn(cpu)).map((value) => expect.closeTo(value, 4)));
  });

  test("constants beyond single precision overflow and underflow, and are no error", async () => {
    const extreme = (x) => math`${x} == 1 ? 1e300 : ${x} == 2 ? -1e39 : ${x} == 3 ? 1e-300 : 3e38 * ${x}`;
    expect(await compiled(extreme, gpu, [1, 2, 3, 4])).toEqual([Infinity, -Infinity, 0, Infinity]);
  });
});

onGpu("phases", () => {
  testPhases(gpu);

  /** Every kind of phase in a chain, each reading the one before at other points, in whole numbers. */
  function chain(points, terms) {
    const domain = { name: "items", items: 37 };
    const [input, output] = ["input", "output"].map((name) => new Field(name, domain, ["x"], { points }));
    const wrapped = (x) => ({ x: math`${x} - 16 * floor(${x} / 16)` });
    const next = indexTable(sequence(points, (i) => (i + 1) % points));
    const source = indexTable(sequence(terms, (n) => (5 * n) % points));
    const first = Int32Array.from(sequence(3 * points, (n) => Math.floor(n / 3)));
    const graph = { first, second: first.map((i, n) => (i + 1 + (n % (points - 1))) % points) };
    let values = perPoint(points, (i) => input.at(i));
    for (const onlyIf of [1, math`${input.at(0).x} > -4`]) {
      const before = values;
      const spread = sumOverPairs(
        points,
        graph,
        (i, j) => [{ x: math`${before(i).x} * ${before(j).x}` }, { x: math`-${before(i).x}` }],
        { onlyIf },
      );
      const targets = Int32Array.from(sequence(terms, (n) => (n * n) % points));
      const gathered = sumIntoPoints(points, targets, (n) => ({ x: math`-${spread(source(n)).x}` }), {
        onlyIf,
      });
      const { sum, low } = reduce(terms, (n) => ({
        sum: sumOf(wrapped(gathered(source(n)).x).x),
        low: minOf(math`${spread(source(n)).x} + 1`),
      }));
      const { high } = reduce(points, (i) => ({ high: maxOf(gathered(i).x) }), { onlyIf });
      values = perPoint(points, (i) =>
        wrapped(math`${gathered(next(i)).x} + ${before(i).x} + ${sum} + ${low} + ${high}`),
      );
    }
    const only = kernel("chain", domain, [write(output, values)]);
    return (runtime) =>
      withProgram(
        [only],
        async (program) => {
          program.write(input, { x: smallWholeNumbers(37 * points) });
          await program.run([only]);
          return listed((await program.read(output)).x);
        },
        runtime,
      );
  }

  test.each([
    [3, 2],
    [7, 30],
    [88, 24],
    [300, 310],
  ])("a chain over %d points and %d terms is the CPU's, whatever the workgroup", async (points, terms) => {
    const valuesOn = chain(points, terms);
    const expected = await valuesOn(cpu);
    expect(new Set(expected).size).toBeGreaterThan(8);
    for (const elementsPerWorkgroup of [() => 1, ({ most }) => most])
      expect(await valuesOn(await gpuRuntime({ elementsPerWorkgroup }))).toEqual(expected);
  });

  test("a kernel may use more fields and links than there are bindings", async () => {
    const domain = { name: "items", items: 50 };
    const fields = sequence(20, (n) => new Field(`field ${n}`, domain, ["x"]));
    const links = fields.map((field, n) => new Link(`link ${n}`, domain, field));
    const total = new Field("total", domain, ["x"]);
    const x = fields.reduce((sum, field, n) => math`${sum} + ${field.through(links[n]).x}`, 0);
    const only = kernel("many", domain, [write(total, () => ({ x }))]);
    await withProgram([only], async (program) => {
      for (const [n, field] of fields.entries())
        program.write(field, { x: sequence(50, (item) => n * item) });
      // The last link is left unconnected.
      for (const link of links.slice(0, -1))
        program.connect(link, Int32Array.from(sequence(50, (item) => 49 - item)));
      await program.run([only]);
      expect(listed((await program.read(total)).x)).toEqual(sequence(50, (item) => 171 * (49 - item)));
    });
  });

  test("the least of a million is found wherever it lies, and passes over NaN", async () => {
    const count = 1_000_003;
    const many = new Field("many", { name: "items", items: count }, ["x"], { slots: 2 });
    const result = new Field("result", { name: "one", items: 1 }, ["x"]);
    const only = kernel("least", result.domain, [write(result, () => many.least())]);
    await withProgram([only], async (program) => {
      program.write(many, { x: new Float64Array(count).fill(9).fill(Number.NaN, 100, 200) });
      for (const [n, firstItem] of [0, 654_321, count - 1].entries()) {
        program.write(many, { x: [8 - n] }, { firstItem });
        await program.run([only]);
        expect((await program.read(result)).x[0]).toBe(8 - n);
      }
    });
  });

  test("more workgroups than one dimension holds each run once a round", async () => {
    const domain = { name: "items", items: 65_537 };
    const counts = new Field("counts", domain, ["x"]);
    const only = kernel("count", domain, [write(counts, () => ({ x: math`${counts.at().x} + 1` }))]);
    await withProgram(
      [only],
      async (program) => {
        program.write(counts, { x: new Float64Array(domain.items).fill(-3) });
        await program.run([only]);
        await program.run([only], { field: counts, component: "x", maxRounds: 9 });
        expect(new Set((await program.read(counts)).x)).toEqual(new Set([0]));
      },
      await gpuRuntime({ elementsPerWorkgroup: () => 1 }),
    );
  });
});
