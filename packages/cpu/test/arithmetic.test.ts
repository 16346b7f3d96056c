import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { compiled, formulas, operands, testFunctions } from "../../kernel/test/contract/arithmetic.js";
import { cpuRuntime } from "../src/index.js";

test("random formulas of exact operations give the bits of plain evaluation", async () => {
  const [a, b] = operands;
  await fc.assert(
    fc.asyncProperty(formulas, async (formula) => {
      const found = await compiled(formula, cpuRuntime(), a, b);
      expect(found).toEqual(a.map((_, n) => formula(a[n], b[n]) + 0));
    }),
  );
});

describe.each(["f64", "f32"])("functions in %s", (precision) => testFunctions(cpuRuntime({ precision })));
