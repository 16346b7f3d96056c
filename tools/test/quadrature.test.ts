import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { findRule } from "../src/quadrature/rules.js";
import { tables } from "../src/quadrature/tables.js";

// Engines may differ in the last bit of cos and hypot, so the numbers are compared apart from the text.
const number = /\d+(?:\.\d+)?(?:e-\d+)?/g;

test.each([...tables])("the generator reproduces the committed %s", (_, { path, generate }) => {
  const committed = readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const generated = generate();
  expect(generated.replace(number, "#")).toBe(committed.replace(number, "#"));
  expect(generated.match(number)?.map(Number)).toEqual(
    committed.match(number)?.map((text) => expect.closeTo(Number(text), 13)),
  );
});

test("the rule does not depend on the seed", () => {
  const structure = { family: "legendre", degree: 3, interior: ["general"] } as const;
  expect(findRule(structure, 2)).toEqual(findRule(structure, 3));
});

test("a structure with too few unknowns gives no rule", () => {
  expect(() => findRule({ family: "lobatto", degree: 3, interior: ["centroid"] })).toThrow(
    /No lobatto rule of degree 3/,
  );
});
