import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { loadCaseFile } from "../src/node/index.js";
import { BASE, grid } from "./load.js";

const folder = mkdtempSync(join(tmpdir(), "shoal-case-"));
afterAll(() => rmSync(folder, { recursive: true }));

mkdirSync(join(folder, "data"));
const files = {
  "case.yaml": `${BASE}bed: { file: bed.asc }`,
  "bed.asc": grid(() => 1),
  "data/bed.asc": grid(() => 2),
  "thai.yaml":
    "crs: EPSG:32647\nmesh: { outline: bed, size: 500 }\nbed: { file: thai.asc, crs: EPSG:24047 }\ntime: { end: 1 }",
  "thai.asc": grid(() => 1, { x: 660_000, y: 1_520_000, cell: 1000 }),
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

const load = (name, options = {}) =>
  loadCaseFile(join(folder, name), { runtime: cpuRuntime({ threads: 1 }), ...options });

test("files are found in the data folder first, and else beside the case", async () => {
  expect((await load("case.yaml")).problem.bed(1, 1, 0)).toBe(1);
  expect((await load("case.yaml", { dataFolder: join(folder, "data") })).problem.bed(1, 1, 0)).toBe(2);
});

test.each([
  ["lost.yaml", {}, /cannot read .*lost.yaml: no such file/],
  ["case.yaml", { overrides: ["bed.file=lost.asc"] }, /bed.file: the file lost.asc was not found/],
  ["case.yaml", { dataFolder: join(folder, "lost") }, /there is no folder/],
])("what is missing is a CaseError: %s %j", async (name, options, message) => {
  await expect(load(name, options)).rejects.toMatchObject({
    name: "CaseError",
    message: expect.stringMatching(message),
  });
});

test("a raster on another datum covers its own footprint, with one warning if the shift is in doubt", async () => {
  expect((await load("thai.yaml")).warnings).toEqual([
    expect.stringMatching(/thai.asc may lie about \d+ m off/),
  ]);
});
