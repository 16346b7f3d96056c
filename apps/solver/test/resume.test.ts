import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { describeUnless, NO_ADAPTER, testUnless } from "../../../tools/jest/skipping.js";
import { STACK_TRACE, workspace } from "./command.js";

const posix = describeUnless(process.platform === "win32" && "it needs POSIX signals");

const FLOOD = `mesh: { rectangle: { x: [0, 8], y: [0, 4], cells: [20, 10] } }
bed: 0.05 * x + 0.01 * y
friction: { manning: 0.03 }
initial: { level: "x < 3 ? 1 : 0" }
boundaries: { left: { level: 1 + 0.1 * sin(3 * t) }, right: open }
scheme: { degree: 1 }
time: { end: 6 }
output:
  every: 0.7
  checkpoint: 0.5
  gauges: { every: 0.02, points: { wet: [2.9, 1.1], dry: [7.9, 3] } }
  sections: { every: 0.25, lines: { dam: [[3, 4], [3, 0]] } }
`;

const RIVER = `equations: channel
mesh: { interval: { x: [0, 100], cells: 20 } }
bed: 1 - 0.01 * x
boundaries: { left: { discharge: 2 }, right: open }
time: { end: 100 }
output: { checkpoint: 20, gauges: { every: 0.1, points: { mid: [50] } } }
`;

/** All that a run leaves, but for what tells of its threads and its computing time. */
function resultsOf({ folder, json }, out) {
  const { resumedFrom, threads, loopSeconds, nsPerNodeStage, warnings, ...summary } = json(
    `${out}/summary.json`,
  );
  const names = readdirSync(join(folder, out), { recursive: true }).filter(
    (name) => !/^(snapshots|.*\.checkpoint|.*\.jsonl?)$/.test(name),
  );
  const text = (name) =>
    readFileSync(join(folder, out, name), "latin1").replace(/<dt>(Runtime|Computing time)<dd>[^<]*/g, "");
  return { summary, ...Object.fromEntries(names.map((name) => [name, text(name)])) };
}

async function until({ child }, isTime) {
  while (child.exitCode === null && !isTime()) await sleep(2);
}

const sizeOf = ({ folder }, name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? -1;

/** Kills a run once its gauges are a share of the way through, and gives what it had printed. */
async function killAt(space, share, flags) {
  const started = space.start(["run", "case.yaml", "--resume", ...flags]);
  await until(
    started,
    () => sizeOf(space, "case-out/gauges.csv") >= share * sizeOf(space, "whole/gauges.csv"),
  );
  started.child.kill("SIGKILL");
  const { code, stderr } = await started.ended;
  expect(code).toBe(null);
  return stderr;
}

posix("after SIGKILL", () => {
  test("at random moments, with any threads, a run resumes to the same bytes", async () => {
    const space = workspace({ "case.yaml": FLOOD });
    await space.shoal("run", "case.yaml", "--threads", "1", "--out", "whole");
    const shares = fc
      .sample(fc.noBias(fc.integer({ min: 0, max: 100 })), 3)
      .map((part, n) => 0.15 + 0.25 * n + 0.002 * part);
    const said = [];
    for (const [n, share] of [0, ...shares].entries())
      said.push(await killAt(space, share, ["--threads", `${1 + (n % 3)}`]));
    expect(said[1]).toMatch(/no checkpoint.*afresh/);
    expect(said[3]).toMatch(/Resuming from the checkpoint at t = [1-5]/);
    expect((await space.shoal("run", "case.yaml", "--resume", "--threads", "2")).code).toBe(0);
    expect(space.json("case-out/summary.json").resumedFrom).toBeGreaterThan(3);
    expect(resultsOf(space, "case-out")).toEqual(resultsOf(space, "whole"));
  });

  const hasGpu = process.env.SHOAL_REQUIRE_GPU || process.env.VK_ICD_FILENAMES;
  testUnless(!hasGpu && NO_ADAPTER)("so does one on the GPU", async () => {
    const space = workspace({
      "case.yaml": FLOOD.replace("[20, 10]", "[6, 2]").replace("end: 6", "end: 2"),
    });
    await space.shoal("run", "case.yaml", "--backend", "gpu", "--out", "whole");
    await killAt(space, 0.6, ["--backend", "gpu"]);
    expect((await space.shoal("run", "case.yaml", "--resume", "--backend", "gpu")).code).toBe(0);
    expect(space.json("case-out/summary.json")).toMatchObject({ backend: "gpu" });
    expect(space.json("case-out/summary.json").resumedFrom).toBeGreaterThan(0.5);
    expect(resultsOf(space, "case-out")).toEqual(resultsOf(space, "whole"));
  });
});

describe("a run that is stopped from outside exits 1, and resumes", () => {
  const afterScript = async (text, script, flags) => {
    const space = workspace({
      "case.yaml": text,
      "before.mjs": `import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const hasCheckpoint = () => fs.existsSync("case-out/latest.checkpoint");
      ${script}
      syncBuiltinESMExports();`,
    });
    const env = { NODE_OPTIONS: "--import ./before.mjs" };
    const { code, stderr } = await space.start(["run", "case.yaml", ...flags], { env }).ended;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Add --resume/)]);
    expect(stderr).not.toMatch(STACK_TRACE);
    return { space, stderr };
  };

  test("by a full disk", async () => {
    const script = `const { writeSync } = fs;
      let room = 500;
      fs.writeSync = (file, bytes, from, length, at) => {
        if (file < 3 || !hasCheckpoint()) return writeSync(file, bytes, from, length, at);
        if (room === 0) throw Object.assign(new Error(), { errno: -28 });
        const count = Math.min(room, length);
        room -= count;
        return writeSync(file, bytes, from, count, at);
      };`;
    const { space, stderr } = await afterScript(RIVER, script, []);
    expect(stderr).toMatch(/cannot write case-out.gauges.csv: no space left/);
    expect(space.text("case-out/gauges.csv")).toMatch(/\n$/);
    expect(space.rows("case-out/gauges.csv").at(-1)).toHaveLength(5);
    await space.shoal("run", "case.yaml", "--resume");
    await space.shoal("run", "case.yaml", "--out", "whole");
    expect(space.json("case-out/summary.json").resumedFrom).toBeCloseTo(20, 0);
    expect(resultsOf(space, "case-out")).toEqual(resultsOf(space, "whole"));
  });

  test("by the death of a worker thread", async () => {
    const script = `process.on("worker", (worker) => setInterval(() => hasCheckpoint() && worker.terminate(), 5).unref());`;
    const { space, stderr } = await afterScript(FLOOD, script, ["--threads", "2", "--set", "time.end=1e4"]);
    expect(stderr).toMatch(/error: Worker thread 1 failed/);
    const { status, time } = space.json("case-out/summary.json");
    expect((await space.shoal("run", "case.yaml", "--resume", "--set", `time.end=${time + 0.1}`)).code).toBe(
      0,
    );
    expect([status, space.json("case-out/summary.json").resumedFrom >= 0.5]).toEqual(["failed", true]);
  });
});

describe("the output folder", () => {
  const listing = ({ folder }) =>
    readdirSync(join(folder, "case-out")).map((name) => [
      name,
      readFileSync(join(folder, "case-out", name), "latin1"),
    ]);

  test("is replaced only when asked, and then only the files that a run wrote", async () => {
    const space = workspace({
      "case.yaml": RIVER,
      "case-out/notes.txt": "mine",
      "case-out/sections.csv": "mine too",
      "outside.txt": "",
    });
    const { shoal, folder, text } = space;
    const refused = async (message, ...flags) => {
      const before = listing(space);
      const { code, stderr } = await shoal("run", "case.yaml", ...flags);
      expect([code, stderr, listing(space)]).toEqual([2, expect.stringMatching(message), before]);
    };
    expect((await shoal("run", "case.yaml")).code).toBe(0);
    await refused(/earlier run.*\n.*--resume.*--overwrite/);
    await refused(
      /sections.csv: no run is known to have written/,
      "--overwrite",
      "--set",
      "output.sections.points.a=5",
    );
    await refused(
      /case-out.gauges.csv: the case reads this file/,
      "--overwrite",
      "--set",
      "rain={file: case-out/gauges.csv}",
    );
    await refused(
      /does not fit this case: it is f32, but the saved run had f64/,
      "--resume",
      "--precision",
      "f32",
    );

    truncateSync(join(folder, "case-out/latest.checkpoint"), 1000);
    expect((await shoal("run", "case.yaml", "--resume")).stderr).toMatch(
      /warning: .*cut short.*back to .*previous.*t = 80/s,
    );

    writeFileSync(join(folder, "case-out/report.html"), "edited");
    writeFileSync(join(folder, "case-out/files.jsonl"), '{"file":"../outside.txt","size":null}\n{"fi', {
      flag: "a",
    });
    await refused(/report.html: this file has been changed/, "--overwrite");
    expect((await shoal("run", "case.yaml", "--overwrite", "--set", "output={report: false}")).code).toBe(0);
    expect(
      ["notes.txt", "sections.csv", "report.html", "../outside.txt"].map((name) => text(`case-out/${name}`)),
    ).toEqual(["mine", "mine too", "edited", ""]);
    expect(
      ["gauges.csv", "previous.checkpoint"].filter((name) => existsSync(join(folder, "case-out", name))),
    ).toEqual([]);
  });

  posix("of a run that goes on", () => {
    test("is refused to another, here or on another machine", async () => {
      const space = workspace({ "case.yaml": RIVER });
      const first = space.start([
        "run",
        "case.yaml",
        "--threads",
        "1",
        "--set",
        "time.end=1e9",
        "--set",
        "output=null",
      ]);
      await until(first, () => sizeOf(space, "case-out/budget.csv") > 0);
      first.child.kill("SIGSTOP");
      const here = await space.shoal("run", "case.yaml", "--overwrite");
      first.child.kill("SIGKILL");
      await first.ended;
      expect([here.code, here.stderr]).toEqual([
        2,
        expect.stringContaining(`another run is writing to this folder: process ${first.child.pid}`),
      ]);

      const claim = join(
        space.folder,
        `case-out/.shoal-lock-${statSync(join(space.folder, "case-out"), { bigint: true }).ino}-elsewhere-1-1`,
      );
      writeFileSync(claim, "");
      const beat = setInterval(() => utimesSync(claim, new Date(), new Date()), 50);
      const there = await space.shoal("run", "case.yaml", "--overwrite").finally(() => clearInterval(beat));
      expect([there.code, there.stderr]).toEqual([2, expect.stringMatching(/on another machine/)]);
      utimesSync(claim, 1, 1);
      expect((await space.shoal("run", "case.yaml", "--resume")).code).toBe(0);
      expect(readdirSync(join(space.folder, "case-out")).filter((name) => name.startsWith("."))).toEqual([]);
    });
  });
});
