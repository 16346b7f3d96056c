import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { memoryFile } from "@shoal/io/results";
import { memoryFolder } from "../src/index.js";
import { record, rowsOf } from "./support.js";

const stored = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url));

test("the stored checkpoint of format 1 resumes to the answer of today's solver", async () => {
  const [text, folder] = [stored("case.yaml").toString(), memoryFolder()];
  for (const name of ["previous.checkpoint", "gauges.csv", "sections.csv", "budget.csv", "steps.csv"])
    folder.files.set(name, memoryFile(stored(`run/${name}`)));
  const resumed = await record(text, { folder, mode: "resume", results: {} });
  const unbroken = await record(text);
  expect([resumed.resumedFrom >= 1 && resumed.resumedFrom < 1.5, resumed.warnings]).toEqual([true, []]);
  expect(rowsOf(folder, "gauges.csv")).toEqual(
    rowsOf(unbroken.folder, "gauges.csv").map((row) => row.map((value) => expect.closeTo(value, 2))),
  );
  expect(resumed.summary.maxSpeed / unbroken.summary.maxSpeed).toBeCloseTo(1, 1);
  expect(resumed.summary.volume).toMatchObject({
    sources: expect.closeTo(0.064, 10),
    error: expect.closeTo(0, 12),
  });
});
