import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { memoryFile } from "@shoal/io/results";
import { memoryFolder } from "../src/index.js";
import { withOutputFolder } from "../src/node/index.js";
import { record, recorded, rowsOf, scratchFolder, textOf } from "./support.js";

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

test("today's summary.json has every key of the stored one, with the same type", async () => {
  const shapeOf = (text) =>
    JSON.parse(text, (key, value) =>
      typeof value === "object" || key === "formatVersion" ? value : typeof value,
    );
  const folder = memoryFolder();
  await recorded(stored("case.yaml").toString(), folder);
  expect(shapeOf(textOf(folder, "summary.json"))).toMatchObject(
    shapeOf(stored("run/summary.json").toString()),
  );
});

test("the stored record of files is read, and one of a newer format is refused", async () => {
  const path = scratchFolder();
  cpSync(new URL("format-1/run", import.meta.url), path, { recursive: true });
  writeFileSync(join(path, "notes.txt"), "");
  const list = () => withOutputFolder(path, async (folder) => Object.fromEntries(await folder.list()));
  expect(await list()).toMatchObject({
    "gauges.csv": "own",
    "previous.checkpoint": "own",
    "notes.txt": "foreign",
  });
  writeFileSync(
    join(path, "files.jsonl"),
    stored("run/files.jsonl").toString().replace('"version":1', '"version":2'),
  );
  await expect(list()).rejects.toThrow(/has format 2, and this release reads up to format 1/);
});
