import { expect, test } from "@jest/globals";
import { objectionTo } from "../src/imports/rules.js";

const declared = ["@shoal/kernel", "@shoal/dg", "watr"];

test.each([
  ["cpu", "a.ts", "@shoal/kernel/internal", undefined],
  ["cpu", "a.ts", "watr/compile", undefined],
  ["cpu", "node/index.ts", "node:os", undefined],
  ["cpu", "node/index.ts", "../pool.js", undefined],
  ["cpu", "a.ts", "@shoal/dg", "may not depend"],
  ["cpu", "a.ts", "node:os", "browsers"],
  ["cpu", "a.ts", "fs", "browsers"],
  ["cpu", "a.ts", "../../dg/src/index.js", "outside"],
  ["cpu", "a.ts", "zod", "not among"],
  ["new", "a.ts", "watr", "no entry"],
])("%s/src/%s importing %s", (from, file, specifier, words) => {
  expect(objectionTo({ from, file, specifier, declared })).toEqual(words && expect.stringContaining(words));
});
