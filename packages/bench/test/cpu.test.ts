import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { cpuRuntime as threadedRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { basin } from "../src/basin.js";
import { resultsJson, resultsOf, runStudy, tableCsv, tableText } from "../src/internal/index.js";
import { resultsPage } from "../src/internal/page/index.js";
import { byWallClock } from "../src/stopwatch.js";
import { bestOf } from "../src/study.js";
import { machine, measured, studyNamed } from "./machine.js";

const peer = { solver: "Other", case: "vortex", cells: 100, seconds: 10, isSideBySide: true };
const withData = (name) => testUnless(!studyNamed(name).data.every(machine.shelf.hasData) && NO_DATA);

test("peers are set against the quickest run that is as good, and their names stay text", async () => {
  const solver = "=<b>Far|away</b>";
  const peers = [
    { ...peer, error: 0.1 },
    { ...peer, solver, error: 1e-9, isSideBySide: false },
    { ...peer, case: "thacker", error: 1 },
  ];
  const found = await measured("vortex", [{ degree: 2, cells: [16, 32] }], { peers });
  expect(found.rows.map((row) => row["L2 error"])).toEqual([
    expect.closeTo(0.187, 2),
    expect.closeTo(0.0353, 3),
  ]);
  expect(found.peers).toMatchObject([
    {
      "Shoal's run": "degree 2, 1024 elements",
      "times faster": 10 / found.rows[1].seconds,
      timed: "side by side",
    },
    { "Shoal's run": "none is as good", "times faster": "", interpolated: "", timed: "not side by side" },
  ]);

  const results = resultsOf([studyNamed("vortex"), studyNamed("cost")], [found.outcome], machine);
  const page = resultsPage(results);
  expect(page).toContain("=&#60;b&#62;Far|away&#60;/b&#62; (not side by side)");
  expect(page).toContain("Stopped early, without cost");
  expect(page).not.toMatch(/<b>Far|[ ",(>](NaN|undefined)\b/);
  expect(tableCsv(found.comparison, "here")).toMatch(
    /,hardware\n.*,here\n'=<b>Far.*,not side by side,here\n$/,
  );
  expect(tableText(found.comparison)).toContain("Far\\|away");
  expect(JSON.parse(resultsJson(results))).toMatchObject({
    version: 1,
    hardware: "a test machine",
    pending: ["cost"],
  });
});

test("Thacker's error is over the volume", async () => {
  const { rows } = await measured("thacker", [{ degree: 1, cells: [4, 8] }]);
  expect(rows[1]["L1 depth error / volume"]).toBeLessThan(Math.min(1, rows[0]["L1 depth error / volume"]));
  expect(rows[1]["L1 depth error / volume"]).toBeGreaterThan(0.5);
});

withData("monai")(
  "Monai, given its data, runs on both kinds of mesh, and a poor runup wins nothing",
  async () => {
    const peers = [90, 1].map((runup) => ({ ...peer, case: "monai", error: 50, runup }));
    const found = await measured("monai", [{ degree: 1, meshes: [8, [0.8, 0.3]] }], { peers });
    expect(found.rows).toMatchObject([
      { scheme: "degree 1, uniform", elements: 80, good: "no" },
      { scheme: "degree 1, graded", good: "no" },
    ]);
    expect(found.peers.map((row) => row["times faster"] > 0)).toEqual([false, true]);
  },
);

withData("merewether")("Merewether, given its data, runs at the size that is asked for", async () => {
  const { rows, commands } = await measured("merewether", { sizes: [30], end: 2 });
  expect(rows).toMatchObject([{ run: "triangles of 30 m", "to (s)": 2 }]);
  expect(commands).toEqual([expect.stringContaining("--set mesh.size=30")]);
});

withData("local-steps")("Malpasset, given its data, reaches like levels with local steps", async () => {
  const [global, local] = (await measured("local-steps", { end: 0.5 })).rows;
  expect(local["times faster"]).toBe(global.seconds / local.seconds);
  const difference = local["RMS difference of highest levels (m)"];
  expect([difference > 0, difference < 0.3]).toEqual([true, true]);
});

test("cost has a row for each scheme, in which single precision takes less memory", async () => {
  const { rows } = await measured("cost", { nodes: 2000, work: 0, rounds: 1, degrees: [2] });
  expect(rows.map(({ limiter, nodes }) => [limiter, nodes])).toEqual([
    ["none", 1960],
    ["shoreline", 1960],
  ]);
  for (const row of rows) {
    expect(row["f32, times as fast"]).toBe(row["f64 (ns)"] / row["f32 (ns)"]);
    expect(row["f32, bytes per node"]).toBeLessThan(row["f64, bytes per node"]);
  }
});

test("the host's memory is what a simulation frees", async () => {
  const readings = [7000, 1000];
  const heap = { collect() {}, usage: () => ({ heapUsed: readings.shift(), arrayBuffers: 5 }) };
  const { rows } = await measured("size", { nodes: [60], work: 0, rounds: 1 }, { heap });
  expect(rows).toMatchObject([{ nodes: 60, "host, bytes per node": 100 }]);
});

test("threads compares one with two", async () => {
  const asked = [];
  const cpu = (choice) => asked.push(choice.threads) && threadedRuntime(choice);
  const { rows } = await measured("threads", { elements: 16, work: 0, rounds: 1 }, { cpu });
  expect([asked, rows.map(({ elements }) => elements)]).toEqual([
    [1, 2, 1, 2],
    [16, 16],
  ]);
});

test("phases has paper 1's four kernels for the modal scheme, and one for SBP", async () => {
  const { rows } = await measured("phases", { degrees: [1], elements: [4], work: 0 });
  const timed = rows.map(
    (row) => ["projection", "volume", "surface", "update"].filter((name) => row[name] > 0).length,
  );
  expect(timed).toEqual([4, 1, 1]);
});

test("timing kernels one by one changes no result, with local steps too", async () => {
  let ticks = 0;
  const stopwatch = byWallClock(cpuRuntime(), () => ticks++);
  const outcomes = [];
  for (const runtime of [cpuRuntime(), stopwatch.runtime]) {
    const simulation = await createSimulation(
      { ...basin({ degree: 1 }, 16, 1), time: { end: 0.3 } },
      runtime,
    );
    await simulation.run();
    outcomes.push(await simulation.state());
    await simulation.dispose();
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  const { runs, seconds } = stopwatch.take().get("update");
  expect([runs > 4, seconds, stopwatch.take().size]).toEqual([true, runs, 0]);
});

test("the best of several rounds is kept for each subject", async () => {
  const times = { a: [3, 1, 2], b: [4, 6, 5] };
  const best = await bestOf(3, ["a", "b"], async (subject) => ({ seconds: times[subject].shift() }));
  expect(best).toEqual([{ seconds: 1 }, { seconds: 4 }]);
});

test.each([
  ["monai", { shelf: { ...machine.shelf, dataFolder: "empty", hasData: () => false } }, /^empty lacks monai/],
  ["start-up", {}, /no "launch"/],
  ["volume", {}, /--backend gpu/],
])("%s is skipped where it cannot run, and says why", async (name, session, reason) => {
  expect((await runStudy(studyNamed(name), { ...machine, ...session })).skipped).toMatch(reason);
});
