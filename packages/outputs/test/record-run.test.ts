import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { memoryFolder, OutputError } from "../src/index.js";
import { withOutputFolder } from "../src/node/index.js";
import { VERSION } from "../src/version.js";
import { CHANNEL, recorded, scratchFolder, textOf } from "./support.js";

test("an aborted run is saved before it rejects, is not replaced unasked, and resumes", async () => {
  const path = scratchFolder();
  const run = (options) => withOutputFolder(path, (folder) => recorded(CHANNEL, folder, options));
  const stored = () => JSON.parse(readFileSync(join(path, "summary.json"), "utf8"));
  const controller = new AbortController();
  const onProgress = ({ time }) => time > 30 && controller.abort("enough");
  await expect(run({ signal: controller.signal, onProgress })).rejects.toBe("enough");
  const { status, time } = stored();
  expect(status).toBe("interrupted");
  await expect(run()).rejects.toThrow(/results of an earlier run/);
  const summary = await run({ mode: "resume" });
  expect(summary).toMatchObject({ status: "finished", resumedFrom: time, time: 100 });
  expect(stored()).toEqual(summary);
});

test("a result that cannot be written rejects, and the summary says so", async () => {
  const folder = memoryFolder();
  const full = new OutputError("profile.csv", "no space");
  const put = (name, ...rest) => (name === "profile.csv" ? Promise.reject(full) : folder.put(name, ...rest));
  await expect(recorded(CHANNEL, { ...folder, put })).rejects.toBe(full);
  expect(JSON.parse(textOf(folder, "summary.json"))).toMatchObject({
    status: "failed",
    failure: { message: full.message },
  });
});

test("overviews that a GIS made of an earlier map are named, and kept", async () => {
  const path = scratchFolder();
  writeFileSync(join(path, "max-depth.tif.ovr"), "old");
  const { warnings } = await withOutputFolder(path, (folder) => recorded(CHANNEL, folder));
  expect(warnings).toEqual([expect.stringMatching(/a GIS has left max-depth.tif.ovr/)]);
  expect(readFileSync(join(path, "max-depth.tif.ovr"), "utf8")).toBe("old");
});

test("two runs of one process cannot share a folder", async () => {
  const path = scratchFolder();
  const second = () => withOutputFolder(path, async () => "taken");
  await withOutputFolder(path, async () => {
    for (const _ of [1, 2]) await expect(second()).rejects.toThrow(/another run is writing/);
  });
  expect(await second()).toBe("taken");
});

test("the report's version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
});
