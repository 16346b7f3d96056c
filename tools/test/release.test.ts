import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { driftOf } from "../src/imports/root-dependencies.js";
import { writeFiles } from "../src/packaging/projects.js";
import { packageNamed, repository, withSiblings } from "../src/packaging/workspace.js";

test("a package is packed with the siblings that it needs, and no others", () => {
  const names = withSiblings([packageNamed("io")]).map(({ name }) => name);
  expect(names).toEqual(["@shoal/io", "@shoal/mesh", "@shoal/operators"]);
  expect(() => packageNamed("flux")).toThrow(/no package flux.*@shoal\/fluxes/);
});

describe("the root's dependencies", () => {
  const part = { folder: "part", dependencies: { "@shoal/mesh": "workspace:*", "@types/a": "^1", a: "^1" } };
  const page = { folder: "page", devDependencies: { a: "^1", b: "^2" } };
  const root = { dependencies: { a: "^1" }, devDependencies: { b: "^2" } };

  test.each([
    ["agree", {}, []],
    ["lack one", { dependencies: {}, devDependencies: page.devDependencies }, [/part needs a \^1.*none/]],
    ["differ in range", { devDependencies: { b: "^3" } }, [/page needs b \^2, but the root has \^3/]],
    ["have one too many", { optionalDependencies: { c: "1" } }, [/pnpm remove -w c/]],
  ])("%s", (_, change, objections) => {
    expect(driftOf({ ...root, ...change }, [part], page)).toEqual(
      objections.map((each) => expect.stringMatching(each)),
    );
  });
});

describe("the totals of CI", () => {
  const passed = { file: "a", name: "one", status: "passed" };
  const skipped = (reason) => ({ file: "a", name: "two", status: "skipped", reason });
  const sound = {
    "clone.json": [passed, skipped("no Chromium")],
    "checkout.json": [{ ...passed, name: "two" }],
    "release.json": { passed: 3, failed: 0 },
  };

  test.each([
    ["count each test once", {}, "5 passed, 0 failed"],
    ["allow absent data", { "checkout.json": [skipped("no outside data")] }, "4 passed, 0 failed"],
    ["do not allow an absent browser", { "checkout.json": [skipped("no Chromium")] }, "4 passed, 1 failed"],
    ["miss a test that never ran", { "checkout.json": [] }, "4 passed, 1 failed"],
    [
      "count a failure in the clone",
      { "clone.json": [{ ...passed, status: "failed" }] },
      "4 passed, 1 failed",
    ],
    ["count the release checks", { "release.json": { passed: 1, failed: 2 } }, "3 passed, 2 failed"],
  ])("%s", (_, change, line) => {
    const folder = mkdtempSync(join(tmpdir(), "shoal-totals-"));
    writeFiles(folder, { ...sound, ...change });
    const { status, stdout } = spawnSync(process.execPath, [join(repository, ".ci/totals.js"), folder]);
    rmSync(folder, { recursive: true });
    expect([String(stdout).trim().split("\n").at(-1), status]).toEqual([
      line,
      line.endsWith(" 0 failed") ? 0 : 1,
    ]);
  });
});
