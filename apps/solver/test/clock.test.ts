import { expect, test } from "@jest/globals";
import { progressDisplay } from "../src/terminal/progress.js";
import { DAM_BREAK, workspace } from "./command.js";

test("time.start sets the clock of the description, the gauges and the forcing", async () => {
  const { shoal, json, rows } = workspace({ "case.yaml": `${DAM_BREAK}rain: "t >= 1000 ? 3600 : 0"` });
  const { stdout } = await shoal(
    "run",
    "case.yaml",
    "--threads=1",
    "--set",
    "time={start: 1000, end: 1000.5}",
  );
  expect(stdout).toMatch(/steps from 1000 to 1000.5 s/);
  expect(rows("case-out/gauges.csv").map(([time]) => time)).toEqual([
    1000, 1000.1, 1000.2, 1000.3, 1000.4, 1000.5,
  ]);
  expect(json("case-out/summary.json").volume.sources).toBeCloseTo(32 * 1e-3 * 0.5, 8);
});

test("progress counts from the start", () => {
  const lines = [];
  const display = progressDisplay(
    { start: 864000, end: 864010 },
    { write: (line) => lines.push(line) },
    () => 0,
  );
  display.update({ time: 864002.5, steps: 3, rejectedSteps: 0 });
  expect(lines).toEqual([expect.stringMatching(/^ 25 %.*t = 864002.5 s/)]);
});
