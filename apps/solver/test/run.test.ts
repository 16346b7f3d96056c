import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import { testUnless } from "../../../tools/jest/skipping.js";
import { progressDisplay } from "../src/terminal/progress.js";
import { DAM_BREAK, STACK_TRACE, workspace } from "./command.js";

const posixTest = testUnless(process.platform === "win32" && "it needs a POSIX system");
const number = expect.any(Number);

describe("a run that finishes", () => {
  test("writes its outputs beside the user's files, and says where", async () => {
    const { shoal, folder, text, json, rows } = workspace({
      "cases/dam.yaml": DAM_BREAK,
      "dam-out/notes.txt": "mine",
    });
    const { code, stdout, stderr } = await shoal("run", "cases/dam.yaml", "--threads", "1", "--resume");
    expect(code).toBe(0);
    expect(stderr).toMatch(/no checkpoint.*afresh/);
    expect(stdout).toMatch(/bed +0 to 0.44 m.*37.5 % wet.*dam-out.report.html/s);
    expect(readdirSync(join(folder, "dam-out"))).toEqual([
      ...[
        "arrival-time.tif",
        "budget.csv",
        "duration.tif",
        "files.jsonl",
        "flood-outline.geojson",
        "gauges.csv",
      ],
      ...["latest.checkpoint", "max-depth-speed.tif", "max-depth.png", "max-depth.tif", "max-level.tif"],
      ...["max-speed.tif", "notes.txt", "report.html", "steps.csv", "summary.json"],
    ]);
    expect(readFileSync(join(folder, "dam-out/max-depth.png"), "latin1")).toMatch(/^\x89PNG.*IEND....$/s);

    expect(text("dam-out/gauges.csv")).toMatch(
      /^time,wet.level,wet.depth,wet.u,wet.v,dry.level,dry.depth,dry.u,dry.v\n0,/,
    );
    const gauges = rows("dam-out/gauges.csv");
    expect(gauges.map(([time]) => time)).toEqual(
      [0, 0.1, 0.2, 0.3, 0.4, 0.5].map((t) => expect.closeTo(t, 14)),
    );
    expect(gauges[0].slice(1)).toEqual([1, 0.844, 0, 0, 0.425, 0, 0, 0].map((v) => expect.closeTo(v, 12)));
    expect(gauges[5][3]).toBeGreaterThan(1);

    expect(json("dam-out/summary.json")).toEqual({
      ...{
        formatVersion: 1,
        entropy: { initial: expect.any(Number), final: expect.any(Number) },
        status: "finished",
        time: 0.5,
        resumedFrom: 0,
        steps: number,
        rejectedSteps: number,
      },
      ...{ elements: 256, nodes: number, backend: "cpu", precision: "f64", threads: 1, ranks: 1 },
      ...{ loopSeconds: number, nsPerNodeStage: number, minDepth: 0, maxDepth: number, maxSpeed: number },
      volume: {
        initial: expect.closeTo(10.86, 9),
        final: number,
        boundary: number,
        sources: 0,
        boundaries: { left: 0, right: 0, bottom: 0, top: 0 },
        error: expect.closeTo(0, 12),
        grossError: expect.closeTo(0, 12),
      },
      warnings: [],
    });
  });

  test("gives the same gauges on one thread and two", async () => {
    const { shoal, text, json } = workspace({ "case.yaml": DAM_BREAK });
    for (const threads of ["1", "2"]) {
      await shoal(
        "run",
        "case.yaml",
        "--set",
        "mesh.rectangle.cells=[40, 20]",
        "--threads",
        threads,
        "--out",
        threads,
      );
    }
    expect(json("2/summary.json").threads).toBe(2);
    expect(text("2/gauges.csv")).toBe(text("1/gauges.csv"));
  });

  test("reports the error against an exact solution, its precision and its warnings", async () => {
    const { shoal, json } = workspace({ "case.yaml": DAM_BREAK });
    const sets = ["bed=0", "initial.level=1", "exact.depth=1 + t", "output={maps: {wetDepth: 2}}"];
    await shoal("run", "case.yaml", "--precision", "f32", ...sets.flatMap((set) => ["--set", set]));
    expect(json("case-out/summary.json")).toMatchObject({
      precision: "f32",
      error: { l1Depth: expect.closeTo(16, 3), l2: expect.closeTo(Math.sqrt(8), 3) },
      warnings: [expect.stringMatching(/maps are empty/)],
    });
  });
});

describe("a run that stops early", () => {
  const expectLastGoodState = ({ text, rows, json }) => {
    expect(text("case-out/last-good-state.csv")).toMatch(/^x,y,bed,depth,u,v\n/);
    const state = rows("case-out/last-good-state.csv");
    expect(state).toHaveLength(json("case-out/summary.json").nodes);
    expect(state.every((row) => row.every(Number.isFinite) && row[3] >= 0)).toBe(true);
  };

  test("exits 1 with time, place and cause when it blows up", async () => {
    const space = workspace({ "case.yaml": DAM_BREAK });
    const { code, stderr } = await space.shoal("run", "case.yaml", "--set", "time.step=0.1");
    expect(code).toBe(1);
    expect(stderr).toMatch(/error: .*t = [\d.]+ s.*\([\d.]+, [\d.]+\)/);
    expect(stderr).not.toMatch(STACK_TRACE);
    expect(space.json("case-out/summary.json")).toMatchObject({ status: "failed", failure: { x: number } });
    expectLastGoodState(space);
    expect(space.text("case-out/report.html")).toMatch(/<b>Failed<\/b> at .* near \(/);
    expect(existsSync(join(space.folder, "case-out/latest.checkpoint"))).toBe(true);
  });

  posixTest.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("stops cleanly on %s, and resumes from there", async (signal, exitCode) => {
    const space = workspace({ "case.yaml": DAM_BREAK });
    const { child, ended } = space.start(["run", "case.yaml", "--set", "time.end=1e5"]);
    const gaugeRows = () =>
      existsSync(join(space.folder, "case-out/gauges.csv")) ? space.rows("case-out/gauges.csv") : [];
    while (child.exitCode === null && gaugeRows().length < 3) await sleep(20);
    child.kill(signal);
    expect((await ended).code).toBe(exitCode);
    const { status, time } = space.json("case-out/summary.json");
    expect(status).toBe("interrupted");
    expectLastGoodState(space);
    if (signal === "SIGINT") return;
    await space.shoal("run", "case.yaml", "--resume", "--set", `time.end=${time + 0.1}`);
    expect(space.json("case-out/summary.json")).toMatchObject({ status: "finished", resumedFrom: time });
    expect(existsSync(join(space.folder, "case-out/last-good-state.csv"))).toBe(false);
  });

  posixTest("exits 1 with the cause when a file cannot grow, and leaves no torn file", async () => {
    const { start, json, folder } = workspace({ "case.yaml": DAM_BREAK });
    const launcher = ["sh", "-c", 'ulimit -f 8 && exec "$@"', "sh"];
    const { code, stderr } = await start(["run", "case.yaml", "--set", "output.gauges.every=0.001"], {
      launcher,
    }).ended;
    expect(code).toBe(1);
    expect(stderr).toMatch(/cannot write case-out.gauges.csv: file too large/);
    expect(stderr).not.toMatch(STACK_TRACE);
    expect(json("case-out/summary.json").status).toBe("failed");
    expect(readdirSync(join(folder, "case-out"))).toEqual([
      "budget.csv",
      "files.jsonl",
      "gauges.csv",
      "steps.csv",
      "summary.json",
    ]);
  });
});

test("check describes a case, prefers --data to the case's folder, and writes only its picture", async () => {
  const flat = (z) => `ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 4\n${z} ${z}\n`;
  const { shoal, folder } = workspace({
    "site/case.yaml": `${DAM_BREAK}boundaries: { left: { level: { file: tide.txt } } }`,
    "site/tide.txt": "0 1\n9 1\n",
    "site/bed.asc": flat(-1),
    "data/bed.asc": flat(-2),
  });
  const { code, stdout } = await shoal(
    "check",
    "site/case.yaml",
    "--data",
    "data",
    "--set",
    "bed={file: bed.asc}",
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(/256 elements.*-2 to -2 m.*100 % wet.*left: level, right: wall \(default\)/s);
  expect(stdout).toMatch(/limited by the element at.*steps.*first step only.*MiB/s);
  expect(readdirSync(folder)).toEqual(["case-check.png", "data", "site"]);
});

describe("progress", () => {
  const shown = (screen) => {
    let [text, seconds] = ["", 0];
    const display = progressDisplay(
      { end: 100 },
      { ...screen, write: (more) => (text += more) },
      () => seconds,
    );
    for (seconds = 1; seconds <= 200; seconds++)
      display.update({ time: seconds / 2, steps: seconds, rejectedSteps: 0 });
    display.close();
    return text;
  };

  test("in a log is a few plain lines with the time left", () => {
    const lines = shown({ isTTY: false }).trimEnd().split("\n");
    expect(lines).toHaveLength(5);
    expect(lines[0]).toBe(" 20 %  2 min 40 s left  t = 20 s  40 steps");
  });

  test("on a terminal is one line that fits and is cleared at the end", () => {
    const frames = shown({ isTTY: true, columns: 60 }).split("\r\x1b[K");
    expect(frames[100]).toMatch(/█{12}░{12} +50 % +1 min 40 s left/);
    expect(frames.filter((frame) => frame.length >= 60 || frame.includes("\n"))).toEqual([]);
    expect(frames.at(-1)).toBe("");
  });
});
