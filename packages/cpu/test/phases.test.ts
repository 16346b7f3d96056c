import { describe, expect, test } from "@jest/globals";
import { Field, kernel, write } from "@shoal/kernel";
import { a, copy, input, items, testPhases } from "../../kernel/test/contract/phases.js";
import { cpuRuntime as portableRuntime } from "../src/index.js";
import { cpuRuntime } from "../src/node/index.js";

describe.each([
  ["f64", 1],
  ["f64", 3],
  ["f32", 2],
])("phases in %s on %d threads", (precision, threads) => testPhases(cpuRuntime({ precision, threads })));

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
    const program = await portableRuntime({ threads: 2 }, doomed).load([copy]);
    await expect(program.run([copy])).rejects.toThrow("Worker thread 1 failed: out of memory");
  });

  test.each([{ threads: 0 }, { threads: 1.5 }, { threads: 2 }, { precision: "f16" }])(
    "refuses %j",
    (options) => {
      expect(() => portableRuntime(options)).toThrow(RangeError);
    },
  );
});
