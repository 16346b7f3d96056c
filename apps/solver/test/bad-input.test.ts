import { readdirSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { DAM_BREAK, STACK_TRACE, workspace } from "./command.js";

const BASE = "mesh: { rectangle: { x: [0, 3], y: [0, 2], cells: [3, 2] } }\ntime: { end: 10 }\n";
const grid = (x, values) =>
  `ncols 3\nnrows 2\nxllcorner ${x}\nyllcorner 0\ncellsize 1\nNODATA_value -9999\n${values}\n`;
const data = {
  "cut.asc": grid(0, "1 2 3\n4"),
  "far.asc": grid(100, "1 2 3\n4 5 6"),
  "holes.asc": grid(0, "1 -9999 -9999\n4 5 6"),
  "short.txt": "0 1\n4 1\n",
};

async function refusal(text, ...args) {
  const { shoal, folder } = workspace({ ...data, "case.yaml": text });
  const before = readdirSync(folder);
  const { code, stderr } = await shoal(...args);
  expect(stderr).not.toMatch(STACK_TRACE);
  expect(code).toBe(2);
  expect(readdirSync(folder)).toEqual(before);
  return stderr;
}

test.each([
  ["a misspelt key", "fricton: { manning: 0.03 }", /3:1: fricton: unknown key.*\n.*mean "friction"/],
  ["a missing file", "bed: { file: none.asc }", /3:8: bed.file: .*not found; tried \S+none.asc.*\n.*--data/],
  ["a truncated file", "bed: { file: cut.asc }", /3:8: bed.file: cut.asc, line 7: .* 6 values.*\n.+/],
  ["a raster that misses", "bed: { file: far.asc }", /3:1: bed: .*x 100 to 103.*x 0 to 3.*\n.*shift/],
  ["holes", "bed: { file: holes.asc }", /3:1: bed: .*2 no-data cells.*\(1.5, 1.5\).*\n.*nodata/],
  [
    "a gauge outside",
    "output: { gauges: { every: 1, points: { far: [9, 1] } } }",
    /3:41: output.gauges.points.far: .*outside.*\n.+/,
  ],
  ["a series that ends early", "rain: { file: short.txt }", /3:1: rain: short.txt.* 4 .*10 .*\n.+/],
  ["a formula that gives NaN", "bed: log(x - 1)", /3:1: bed: .*NaN.*\(.*\).*\n.+/],
])("%s", async (_name, text, message) => {
  const stderr = await refusal(BASE + text, "run", "case.yaml");
  expect(stderr).toMatch(/^error: case.yaml:/);
  expect(stderr).toMatch(message);
});

test("a mesh too big for memory", async () => {
  const stderr = await refusal(BASE.replace("[3, 2]", "[50000, 50000]"), "run", "case.yaml");
  expect(stderr).toMatch(/case.yaml:1:44: mesh.rectangle.cells: .*GiB of memory.*\n.*fewer cells.*MPI ranks/);
});

test.each([
  ["run none.yaml", /none.yaml: .*no such file/],
  ["check .", /a folder/],
  ["run cut.asc", /cut.asc: this names a terrain.*\n.*shoal init/],
  ["run", /missing required argument/],
  ["rn case.yaml", /mean run/],
  ["run case.yaml --threads 0", /--threads.*whole number/],
  ["run case.yaml --precision f16", /f64, f32/],
  ["run case.yaml --data nowhere", /--data nowhere: there is no folder/],
  ["run case.yaml --out short.txt/out", /cannot write.*\n.*--out/],
  ["check case.yaml --set time.ned=3", /--set time.ned=3: .*\n.*mean "end"/],
  ["run case.yaml --backend gpu --precision f64", /no f64.*\n.*--backend cpu/],
  ["check case.yaml --backend gpu --threads 2", /--threads has no effect on the GPU.*\n.+/],
  ["verify --backend gpu --precision f64", /no f64/],
  ["run case.yaml --adapter swift", /--adapter has no effect on the CPU.*\n.*--backend gpu/],
  ["run case.yaml --backend gpu --elements-per-workgroup 0", /whole number from 1 to 256/],
  ["check case.yaml --set time.start=1", /time.end: .*\n.*above 1/],
])("shoal %s", async (line, message) => {
  expect(await refusal(DAM_BREAK, ...line.split(" "))).toMatch(message);
});

test("a run does not replace its own input", async () => {
  const series = "0,1\n10,1\n";
  const { shoal, text } = workspace({
    "case.yaml": `${BASE}rain: { file: gauges.csv }\noutput: { gauges: { every: 1, points: { a: [1, 1] } } }`,
    "gauges.csv": series,
  });
  expect((await shoal("run", "case.yaml", "--out", ".")).code).toBe(2);
  expect(text("gauges.csv")).toBe(series);
});
