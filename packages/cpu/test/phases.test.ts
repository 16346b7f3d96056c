import { describe, expect, test } from "@jest/globals";
import { Field, kernel, Link, math, table, write } from "@shoal/kernel";
import { a, copy, input, items, testPhases } from "../../kernel/test/contract/phases.js";
import { cpuRuntime as portableRuntime } from "../src/index.js";
import { cpuRuntime } from "../src/node/index.js";

describe.each([
  ["f64", 1],
  ["f64", 3],
  ["f32", 2],
])("phases in %s on %d threads", (precision, threads) => testPhases(cpuRuntime({ precision, threads })));

describe.each([
  ["f64", 1],
  ["f32", 2],
])("items that go their own ways, in %s on %d threads", (precision, threads) => {
  const count = 1001;
  const all = Array.from({ length: count }, (_, item) => item);
  const domain = {
    name: "scattered",
    items: count,
    order: Int32Array.from(all, (item) => (item * 10) % count),
  };
  const choices = new Field("choices", domain, ["slot", "isDue", "isAwake"]);
  const values = new Field("values", domain, ["value"], { points: 2, slots: 4 });
  const gains = new Field("gains", { name: "one", items: 1 }, ["gain"], { slots: 2 });
  const toNext = new Link("next", domain, values, 2);
  const { slot, isDue, isAwake } = choices.at();
  const step = kernel(
    "step",
    domain,
    [
      write(
        values,
        (i) => ({
          value: math`${values.at(i, slot).value} + ${gains.shared(0, slot).gain} * ${values.through(toNext, i, table([1, 0])(i)).value}`,
        }),
        { slot: math`${slot} + 2` },
      ),
    ],
    [isDue, isAwake],
  );

  test("use their own slots, in any order, and are left alone where a condition fails", async () => {
    const stored = (inSlot, item, point) => 2 * item + point + 5000 * inSlot;
    const choice = {
      slot: (n) => Number(n % 7 < 3),
      isDue: (n) => Number(n % 5 > 0),
      isAwake: (n) => Number(n % 100 > 39),
    };
    const program = await cpuRuntime({ precision, threads }).load([step]);
    program.write(
      choices,
      Object.fromEntries(Object.entries(choice).map(([name, of]) => [name, all.map(of)])),
    );
    for (const n of [0, 1]) program.write(gains, { gain: [n + 2] }, { slot: n });
    for (const n of [0, 1, 2, 3])
      program.write(
        values,
        { value: all.flatMap((item) => [0, 1].map((point) => stored(n, item, point))) },
        { slot: n },
      );
    program.connect(
      toNext,
      Int32Array.from({ length: 2 * count }, (_, n) => (n + 2) % (2 * count)),
    );
    await program.run([step]);
    for (const target of [0, 1, 2, 3]) {
      const expected = all.flatMap((item) =>
        [0, 1].map((point) => {
          const own = choice.slot(item);
          if (target !== own + 2 || !choice.isDue(item) || !choice.isAwake(item))
            return stored(target, item, point);
          return stored(own, item, point) + (own + 2) * stored(1 - point, (item + 1) % count, point);
        }),
      );
      expect(Array.from((await program.read(values, { slot: target })).value)).toEqual(expected);
    }
    await program.dispose();
  });
});

describe("the runtime", () => {
  test("addresses memory beyond 2 GiB, and refuses more than it can hold", async () => {
    const wide = (slots) => new Field("wide", items, ["value"], { points: 4, slots });
    const into = (field) =>
      kernel("far", items, [write(field, (i) => ({ value: input.at(i).a }), { slot: field.slots - 1 })]);
    const field = wide(100_000);
    const far = into(field);
    const program = await portableRuntime().load([far]);
    expect(program.bytes).toBeGreaterThan(2 ** 31);
    program.write(input, { a });
    await program.run([far]);
    expect(Array.from((await program.read(field, { slot: 99_999 })).value)).toEqual(a);
    await expect(portableRuntime().load([into(wide(200_000))])).rejects.toThrow("WebAssembly memory holds");
  });

  test("reports a worker that died", async () => {
    const doomed = (_, onFailure) => {
      queueMicrotask(() => onFailure(new Error("out of memory")));
      return { terminate() {} };
    };
    const program = await portableRuntime({ threads: 2, startWorker: doomed }).load([copy]);
    await expect(program.run([copy])).rejects.toThrow("Worker thread 1 failed: out of memory");
  });

  test.each([1, 2])(
    "on %d threads loads two programs, and each refuses calls once disposed of",
    async (threads) => {
      const runtime = cpuRuntime({ threads });
      const [first, second] = await Promise.all([runtime.load([copy]), runtime.load([copy])]);
      second.write(input, { a });
      await first.dispose();
      await first.dispose();
      await expect(first.run([copy])).rejects.toThrow("disposed of");
      await expect(first.read(input)).rejects.toThrow("disposed of");
      expect(() => first.write(input, { a })).toThrow("disposed of");
      expect(Array.from((await second.read(input)).a)).toEqual(a);
      await second.dispose();
    },
  );

  test("refuses a misspelt option, and one that is not in an object", () => {
    expect(() => cpuRuntime({ thread: 2 })).toThrow('no option "thread". It takes { precision, threads }');
    expect(() => portableRuntime("f32")).toThrow("as an object");
  });

  test.each([{ threads: 0 }, { threads: 1.5 }, { threads: 2 }, { precision: "f16" }])(
    "refuses %j",
    (options) => {
      expect(() => portableRuntime(options)).toThrow(RangeError);
    },
  );
});
