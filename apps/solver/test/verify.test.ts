import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { experiments as all } from "@shoal/verify";
import { fileShelf } from "@shoal/verify/node";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { STACK_TRACE, workspace } from "./command.js";

const QUICK_SET_MILLISECONDS = 900_000;

async function passQuickly(chosen) {
  const { shoal, json, text } = workspace();
  const names = chosen.map(({ name }) => name);
  expect(names.length).toBeGreaterThan(0);
  const { code, stdout } = await shoal("verify", ...names, "--threads", "1");
  expect(stdout.split("\n").filter((line) => line.includes("MISS"))).toEqual([]);
  expect(code).toBe(0);
  const { version, size, experiments } = json("verify-out/results.json");
  expect({ version, size }).toEqual({ version: 1, size: "quick" });
  expect(experiments.map(({ name, verdict }) => [name, verdict])).toEqual(
    names.map((name) => [name, "pass"]),
  );
  const page = text("verify-out/index.html");
  for (const name of names) expect(page).toContain(`<section id="${name}">`);
  expect(page).not.toMatch(/[ ",(>](NaN|undefined)\b/);
}

const GROUPS = ["2d", "1d", "single-precision"];
const inGroups = (...wanted) => all.filter(({ groups }) => groups.some((group) => wanted.includes(group)));

test.each(GROUPS)(
  "the quick set passes: %s",
  (group) => passQuickly(inGroups(group).filter(({ data }) => !data)),
  QUICK_SET_MILLISECONDS,
);

const onData = inGroups(...GROUPS).filter(({ data }) => data);
testUnless(!onData.flatMap(({ data }) => data).every(fileShelf().hasData) && NO_DATA)(
  "the quick set passes: on outside data",
  () => passQuickly(onData),
  QUICK_SET_MILLISECONDS,
);

test("a command on the page repeats its run", async () => {
  const { shoal, start, json } = workspace();
  await shoal("verify", "thacker-planar", "--threads", "1");
  const [{ commands, checks }] = json("verify-out/results.json").experiments;
  const launcher = [
    "sh",
    "-c",
    `shoal() { "$NODE" "$SHOAL" "$@"; }; NODE=$0 SHOAL=$1; ${commands[0]} --out again`,
  ];
  expect((await start([], { launcher }).ended).code).toBe(0);
  const { measured } = checks.find(({ label }) => label.includes("L1 depth error"));
  expect(json("again/summary.json").error.l1Depth / (Math.PI / 20)).toBe(measured);
});

test("without its data an experiment is skipped, and says why", async () => {
  const { start, json } = workspace({ "empty/.keep": "" });
  const { code, stdout } = await start(["verify", "monai"], { env: { SHOAL_DATA: "empty" } }).ended;
  expect(stdout).toMatch(/skipped +empty lacks monai\/.*--data/);
  expect(stdout).toContain("0 passed, 0 missed, 1 skipped");
  expect([code, json("verify-out/results.json").experiments[0].verdict]).toEqual([0, "skipped"]);
});

test("a miss exits 1, and the page is still written", async () => {
  const files = ["output_ch5-7-9.txt", "Benchmark_2_Bathymetry.asc", "Benchmark_2_input.txt"];
  const { shoal, text } = workspace(
    Object.fromEntries(files.map((name) => [`data/monai/${name}`, "damaged"])),
  );
  const { code, stdout, stderr } = await shoal("verify", "monai", "--data", "data", "--out", "results");
  expect([code, stderr]).toEqual([1, "error: missed: monai\n"]);
  expect(stdout).toMatch(/MISS .*Benchmark_2_/);
  expect(text("results/index.html")).toContain("Broken off");
});

test("--list names a group's experiments, and writes nothing", async () => {
  const { shoal, folder } = workspace();
  const { code, stdout } = await shoal("verify", "paper-1", "--list");
  expect(stdout).toMatch(/^vortex +Translating vortex \(2d, paper-1\)$/m);
  expect(stdout).not.toContain("monai");
  expect([code, existsSync(join(folder, "verify-out"))]).toEqual([0, false]);
});

test.each([
  ["lake vortx", /no experiment or group named "vortx".*Did you mean "vortex"/s],
  ["lake --data absent", /there is no folder/],
  ["lake --out file/results", /cannot write to the output folder/],
  ["lake --threads 0", /whole number/],
])("verify %s exits 2 before it runs anything", async (args, message) => {
  const { code, stdout, stderr } = await workspace({ file: "" }).shoal("verify", ...args.split(" "));
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(STACK_TRACE);
});

test("Ctrl-C leaves a page of what has run, and is no success", async () => {
  const { start, json } = workspace();
  const { child, ended } = start(["verify", "vortex", "--full", "--threads", "1"]);
  child.stdout.once("data", () => child.kill("SIGINT"));
  expect((await ended).code).toBe(130);
  expect(json("verify-out/results.json").pending).toEqual(["vortex"]);
});
