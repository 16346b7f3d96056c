import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { caseJsonSchema } from "@shoal/case/schema";
import { checkGenerated } from "../src/manual/generated.js";
import { withKeyTables } from "../src/manual/key-tables.js";
import { checkout } from "../src/manual/workspace.js";

const read = (file) => readFileSync(join(checkout, file), "utf8");

test("the checker gives the line of every fault on a page, and fails", () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ["tools/dist/manual/main.js", "tools/test/faulty-page.md"],
    {
      cwd: checkout,
      encoding: "utf8",
    },
  );
  const lines = [...stdout.matchAll(/^FAIL tools\/test\/faulty-page.md:(\d+)/gm)].map(([, line]) =>
    Number(line),
  );
  expect(lines).toEqual([5, 6, 7, 8, 9, 9, 10, 14, 15, 16, 17, 20, 21, 22, 26, 30, 34]);
  expect(stdout).toMatch(/\n4 passed, 17 failed\n$/);
  expect(status).toBe(1);
});

test.each(["docs/case-file.md", "packages/case/case.schema.json"])(
  "%s is found stale if a meaning differs",
  (file) => {
    const root = mkdtempSync(join(tmpdir(), "shoal-stale-"));
    try {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      const text = read(file).replace("Manning's n.", "Manning's m.");
      writeFileSync(join(root, file), text);
      const line = text.split("\n").findIndex((each) => each.includes("Manning's m.")) + 1;
      expect(() => checkGenerated(root, file)).toThrow(`stale from line ${line}.`);
    } finally {
      rmSync(root, { recursive: true });
    }
  },
);

test("a new key needs a meaning, and a place in a table", () => {
  const schema = caseJsonSchema();
  const { properties } = schema.allOf[0].then;
  properties.salinity = { type: "number" };
  expect(() => withKeyTables(read("docs/case-file.md"), schema)).toThrow("does not describe salinity");
  properties.salinity.description = "Salt.";
  expect(() => withKeyTables(read("docs/case-file.md"), schema)).toThrow("No table has the keys salinity");
});
