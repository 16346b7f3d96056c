import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parse, stringify } from "yaml";
import { withValue } from "../src/page/editing/case-edits.js";

const examples = new URL("../../../examples/", import.meta.url);
const texts = readdirSync(examples)
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => readFileSync(new URL(name, examples), "utf8"));

const STYLES = {
  written: (text) => text,
  block: (text) => stringify(parse(text)),
  json: (text) => JSON.stringify(parse(text), null, 2),
  unended: (text) => text.trimEnd(),
  windows: (text) => text.replaceAll("\n", "\r\n"),
};
const PATHS = [
  "rain",
  "bed",
  "initial.level",
  "time.end",
  "scheme.degree",
  "output.gauges",
  "output.gauges.every",
  "output.gauges.points.g5",
  "inflows.creek.inside",
];

function changed(tree, [key, ...rest], value) {
  if (key === undefined) return value;
  const { [key]: old, ...others } = tree ?? {};
  const inner = changed(old, rest, value);
  if (inner !== undefined) return { ...others, [key]: inner };
  return Object.keys(others).length > 0 ? others : undefined;
}

test("an edit changes its key and no other, in any style, and JSON stays JSON", () => {
  const value = fc.constantFrom(undefined, 1e-7, -3, [1, 2.5], "x < 1 ? 2 : 3", "null", {
    centre: [1, 2],
    radius: 3,
  });
  const cases = [texts, Object.keys(STYLES), PATHS].map((all) => fc.constantFrom(...all));
  fc.assert(
    fc.property(...cases, value, (text, style, path, given) => {
      const edited = withValue(STYLES[style](text), path.split("."), given);
      expect((style === "json" ? JSON.parse : parse)(edited)).toEqual(
        changed(parse(text), path.split("."), given),
      );
    }),
    { numRuns: 200 },
  );
});

test("comments and layout stay", () => {
  const text = "# Mine\ntime: {end:   5} # s\nmesh:\n    size: 3 # m\n# The end\n";
  const edited = withValue(withValue(text, ["mesh", "snap"], 1), ["time", "end"], 6);
  expect(edited).toBe("# Mine\ntime: {end: 6} # s\nmesh:\n    size: 3 # m\n    snap: 1\n# The end\n");
});

test("what cannot be edited safely is refused", () => {
  expect(() => withValue("time: { end: 5", ["rain"], 1)).toThrow("has an error");
  expect(() => withValue("a: &t { end: 5 }\ntime: *t\n", ["time", "cfl"], 1)).toThrow("cannot change");
});
