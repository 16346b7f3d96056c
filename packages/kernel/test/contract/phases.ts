// The phases that every runtime must have. The tests of each back end run them.
import { expect, test } from "@jest/globals";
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
  table,
  write,
} from "@shoal/kernel";
import { gridIndex } from "@shoal/kernel/internal";

export const sequence = (length, entry) => Array.from({ length }, (_, n) => entry(n));

// 1001 items fill no whole number of blocks, and are enough to share among threads. Whole numbers are exact in f32.
export const items = { name: "items", items: 1001 };
const single = { name: "control", items: 1 };
export const input = new Field("input", items, ["a"], { points: 4 });
export const output = new Field("output", items, ["value"], { points: 4, slots: 2 });
export const a = sequence(4004, (n) => ((n * 7919) % 23) - 11);
const ofItems = (entry) => sequence(4004, (n) => entry(a.slice(n - (n % 4), n - (n % 4) + 4), n % 4, n) + 0);

export const copy = kernel("copy", items, [write(output, (i) => ({ value: input.at(i).a }))]);

export function testPhases(runtime) {
  async function run(formula, options = {}, prepare = () => {}) {
    const only = kernel("test", items, [write(output, formula, options)]);
    const program = await runtime.load([only]);
    program.write(input, { a });
    prepare(program);
    await program.run([only]);
    const { value } = await program.read(output, { slot: options.slot });
    await program.dispose();
    return Array.from(value, (entry) => entry + 0);
  }

  test("a matrix product is a reduction inside a phase", async () => {
    const entries = sequence(16, (n) => n - 5);
    const matrix = table(entries);
    const product = perPoint(4, (i) =>
      reduce(4, (j) => ({ value: sumOf(math`${matrix(gridIndex(i, j, 4))} * ${input.at(j).a}`) })),
    );
    const expected = ofItems((own, i) => own.reduce((sum, x, j) => sum + entries[4 * i + j] * x, 0));
    expect(await run(product, { slot: 1 })).toEqual(expected);
  });

  test("pairs give to both of their points", async () => {
    const graph = { first: Int32Array.of(0, 0, 2), second: Int32Array.of(1, 3, 3) };
    const weight = table([2, 3, 5]);
    const sums = sumOverPairs(4, graph, (i, j, pair) => [
      { value: math`${weight(pair)} * ${input.at(j).a}` },
      { value: math`-${input.at(i).a}` },
    ]);
    const expected = ofItems((x, i) => [2 * x[1] + 3 * x[3], -x[0], 5 * x[3], -x[0] - x[2]][i]);
    expect(await run(sums)).toEqual(expected);
  });

  test("terms are summed into their targets", async () => {
    const from = indexTable([1, 2, 3]);
    const sums = sumIntoPoints(4, Int32Array.of(2, 0, 2), (n) => ({ value: input.at(from(n)).a }));
    expect(await run(sums)).toEqual(ofItems((x, i) => [x[2], 0, x[1] + x[3], 0][i]));
  });

  test("a condition masks each item by itself, whatever shares its block", async () => {
    const onlyIf = math`${input.at(0).a} > 3`;
    const doubled = perPoint(4, (i) => ({ value: math`2 * ${input.at(i).a}` }), { onlyIf });
    const range = reduce(4, (i) => ({ low: minOf(input.at(i).a), high: maxOf(input.at(i).a) }), { onlyIf });
    const found = await run((i) => ({ value: math`${doubled(i).value} + ${range.high} - ${range.low}` }));
    expect(found).toEqual(ofItems((x, i) => (x[0] > 3 ? 2 * x[i] + Math.max(...x) - Math.min(...x) : 0)));
    const kept = await run(
      () => ({ value: 99 }),
      { onlyIf },
      (program) => program.write(output, { value: a }),
    );
    expect(kept).toEqual(ofItems((x, i) => (x[0] > 3 ? 99 : x[i])));
  });

  test("reads see the values from before the kernel, also at other points of the field that is written", async () => {
    const field = new Field("field", { name: "few", items: 5 }, ["x"], { points: 100 });
    const mirror = indexTable(sequence(100, (i) => 99 - i));
    const only = kernel("in place", field.domain, [
      write(field, (i) => ({ x: math`${field.at(mirror(i)).x} - ${field.at(0).x}` })),
    ]);
    const program = await runtime.load([only]);
    program.write(field, { x: sequence(500, (n) => n) });
    await program.run([only]);
    expect([...(await program.read(field)).x]).toEqual(sequence(500, (n) => 99 - (n % 100)));
    await program.dispose();
  });

  test("links gather from other items, and give zero where they lead nowhere", async () => {
    const link = new Link("link", items, input, 4);
    const targets = Int32Array.from(a, (x, n) => (x < -5 ? -1 : (n * 31) % 4004));
    const gathered = (i) => ({ value: math`${input.through(link, i).a} + 100 * ${link.exists(i)}` });
    const found = await run(gathered, {}, (program) => program.connect(link, targets));
    expect(found).toEqual(Array.from(targets, (to) => (to < 0 ? 0 : a[to] + 100)));
  });

  test("a control kernel sees the least of all items and ends the repetition", async () => {
    const counts = new Field("counts", items, ["count"]);
    const control = new Field("control", single, ["running", "rounds"]);
    const step = kernel("step", items, [
      write(counts, () => ({ count: math`${counts.at().count} - ${control.shared().rounds}` })),
    ]);
    const judged = { running: math`${counts.least().count} > 0`, rounds: math`${control.at().rounds} + 1` };
    const review = kernel("review", single, [write(control, () => judged)]);
    const program = await runtime.load([step, review]);
    const start = sequence(1001, (n) => (n === 1000 ? 4950 : 9000));
    program.write(counts, { count: start });
    program.write(control, { running: [1] });
    await program.run([step, review], { field: control, component: "running", maxRounds: 1000 });
    expect((await program.read(control)).rounds[0]).toBe(100);
    expect(Array.from((await program.read(counts)).count)).toEqual(start.map((count) => count - 4950));
    await program.dispose();
  });

  test("refuses data that do not fit a field", async () => {
    const program = await runtime.load([copy]);
    expect(() => program.write(input, { a }, { firstItem: 1 })).toThrow(RangeError);
    expect(() => program.write(input, { a: [1, 2, 3] })).toThrow(RangeError);
    await expect(program.read(output, { slot: 2 })).rejects.toThrow(RangeError);
    await program.dispose();
  });
}
