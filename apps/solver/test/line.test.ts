import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { DAM_BREAK, repository, STACK_TRACE, workspace } from "./command.js";

const example = (name) => join(repository, "examples", `${name}.yaml`);
const header = (text) => text.slice(0, text.indexOf("\n"));

const POOL = `equations: channel
mesh: { interval: { x: [0, 10], cells: 10 } }
width: 2
bed: 0.1 * x
initial: { level: 0.6 }
time: { end: 2 }
`;

test("the nozzle stops at its exact steady flow, and is described as a gas", async () => {
  const { shoal, folder, text, rows, json } = workspace();
  const { code, stdout } = await shoal("run", example("nozzle"));
  expect(code).toBe(0);
  expect(stdout).toMatch(/area +1 to 2.5 m².*15.21 kg.*Reached a steady state.*Pa/s);
  expect(stdout).not.toMatch(/water|depth|bed|volume/);
  expect(readdirSync(join(folder, "nozzle-out"))).toEqual([
    ...["budget.csv", "files.jsonl", "gauges.csv", "latest.checkpoint", "profile.csv", "profile.png"],
    ...["report.html", "steps.csv", "summary.json"],
  ]);
  expect(json("nozzle-out/summary.json")).toMatchObject({
    status: "finished",
    steady: { reached: true },
    warnings: [],
  });

  expect(header(text("nozzle-out/gauges.csv"))).toBe(
    "time,throat.density,throat.u,throat.pressure,throat.mach",
  );
  expect(rows("nozzle-out/gauges.csv").at(-1)[4]).toBeCloseTo(0.55332, 4);
  expect(header(text("nozzle-out/profile.csv"))).toBe("x,area,density,u,pressure,mach,massFlow");
  expect(rows("nozzle-out/profile.csv").map((row) => row[6])).toEqual(
    Array(64).fill(expect.closeTo(186.68, 1)),
  );
});

test("the channel has the exact depth upstream, critical flow in its throat, and its jump in place", async () => {
  const { shoal, text, rows } = workspace();
  await shoal("run", example("channel"), "--set", "mesh.interval.cells=50");
  expect(header(text("channel-out/profile.csv"))).toBe("x,bed,width,level,depth,u,discharge,froude");
  const profile = rows("channel-out/profile.csv");
  expect(profile[0][4]).toBeCloseTo(1.99924, 3);
  expect(profile.find(([x]) => x === 250)[7]).toBeCloseTo(1, 1);
  expect(Math.abs(profile.findLast((row) => row[7] > 1)[0] - 338.36)).toBeLessThan(10);
});

test("the river fills from dry until it passes what enters it, and writes its diagnostics", async () => {
  const { shoal, text, rows, json } = workspace();
  await shoal("run", example("river"));
  expect(header(text("river-out/gauges.csv"))).toMatch(
    /^time,bridge.level,bridge.depth,bridge.u,bridge.discharge,/,
  );
  expect(rows("river-out/profile.csv").at(-1)[6]).toBeCloseTo(38, 1);
  expect(header(text("river-out/diagnostics.csv"))).toBe("time,volume,energy,entropy,entropyRate");
  const [diagnostics, { time, volume }] = [rows("river-out/diagnostics.csv"), json("river-out/summary.json")];
  expect(diagnostics[0].slice(0, 2)).toEqual([0, 0]);
  expect(diagnostics.at(-1).slice(0, 2)).toEqual([time, expect.closeTo(volume.final, 6)]);
});

test.each([
  [["time.steady=true", "initial.u=1"], /not steady by t = 2 s/],
  [["boundaries.left.discharge=-50"], /withdrew [\d.]+ m³ less/],
  [["scheme.limiter=node"], /uneven bed.*"node"/],
  [["scheme.limiter=element", "bed=0", "initial.level=x < 5 ? 1 : 0"], /a shoreline.*"element"/],
  [["initial.level=-1"], /starts dry/],
])("%j finishes with a warning and a finite profile", async (sets, warning) => {
  const { shoal, json, rows } = workspace({ "case.yaml": POOL });
  const { code, stderr } = await shoal("run", "case.yaml", ...sets.flatMap((set) => ["--set", set]));
  expect([code, stderr]).toEqual([0, expect.stringMatching(warning)]);
  expect(json("case-out/summary.json").warnings).toEqual([expect.stringMatching(warning)]);
  expect(rows("case-out/profile.csv").flat().every(Number.isFinite)).toBe(true);
});

test("a convex limiter on a flat, wet bed is not warned about", async () => {
  const sets = ["--set", "scheme.limiter=node", "--set", "bed=0", "--set", "initial.level=1"];
  expect(await workspace({ "case.yaml": DAM_BREAK }).shoal("check", "case.yaml", ...sets)).toMatchObject({
    code: 0,
    stderr: "",
  });
});

test.each([
  ["channel", "x,bed,width,depth,u"],
  ["nozzle", "x,area,density,u,pressure"],
])("a %s that blows up exits 1 and keeps its last good state", async (name, columns) => {
  const { shoal, text, rows, json } = workspace();
  const { code, stderr } = await shoal("run", example(name), "--set", "time.step=5");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/error: At t = .* near x = /)]);
  expect(stderr).not.toMatch(STACK_TRACE);
  expect(header(text(`${name}-out/last-good-state.csv`))).toBe(columns);
  expect(rows(`${name}-out/last-good-state.csv`)).toHaveLength(json(`${name}-out/summary.json`).nodes);
});

test("a bad row of a survey exits 2 with its file, line and station", async () => {
  const { shoal } = workspace({ "case.yaml": POOL, "width.csv": "x,width\n0,2\n3.3,-1\n10,2\n" });
  const { code, stderr } = await shoal("run", "case.yaml", "--set", "width={ file: width.csv }");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/width.csv, line 3: .*-1 at station 3.3 m/)]);
});
