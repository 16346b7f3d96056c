import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "@jest/globals";
import { loadCase } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu/node";
import { readCheckpoint } from "@shoal/io/internal/results";
import { memoryFolder, recordRun } from "../src/index.js";
import { Recording, writeResults } from "../src/internal/index.js";

const utf8 = (text) => new TextEncoder().encode(text);

export const DAM = `mesh: { rectangle: { x: [0, 8], y: [0, 4], cells: [8, 4] } }
bed: 0.05 * x + 0.01 * y
friction: { manning: 0.03 }
rain: 3600
initial: { level: "x < 3 ? 1 : 0" }
boundaries: { right: open }
scheme: { degree: 1 }
time: { end: 2 }
output:
  every: 0.3
  checkpoint: 0.4
  diagnostics: 0.5
  gauges: { every: 0.05, points: { wet: [2.9, 1.1], dry: [7.9, 3] } }
  sections: { every: 0.05, lines: { dam: [[3, 4], [3, 0]] } }
`;

export const CHANNEL = `equations: channel
mesh: { interval: { x: [0, 100], cells: 20 } }
width: 3 - 0.01 * x
bed: 1 - 0.01 * x
friction: { manning: 0.03 }
boundaries: { left: { discharge: 2 }, right: open }
time: { end: 100 }
output:
  every: 15
  checkpoint: 20
  gauges: { every: 2, points: { mid: [50] } }
  sections: { points: { ford: 75 } }
`;

export const NOZZLE = `equations: nozzle
mesh: { interval: { x: [0, 1], cells: 8 } }
area: 1 + (x - 0.5)^2
initial: { density: 1, pressure: 1 }
boundaries: { left: { density: 1, pressure: 1 }, right: { pressure: 0.97 } }
time: { end: 2000, steady: 1e-3 }
output:
  every: 7
  checkpoint: 5
  gauges: { every: 0.5, points: { throat: [0.5] } }
  sections: { points: { throat: 0.5 } }
`;

export function load(text, { set = [], files = {}, tracksMaps = true, openFile } = {}) {
  return loadCase("site/case.yaml", utf8(text), {
    runtime: cpuRuntime({ threads: 1 }),
    overrides: set,
    tracksMaps,
    openFile,
    readFile: (name) => (typeof files[name] === "string" ? utf8(files[name]) : files[name]),
  });
}

/** Runs a case into a folder. With `results`, it also writes the maps and the report. */
export async function record(
  text,
  { folder = memoryFolder(), mode, clock, results, adapt = (run) => run, ...options } = {},
) {
  const loaded = await load(text, options);
  const simulation = await loaded.createSimulation();
  try {
    const recording = await Recording.open(adapt({ loaded, simulation, folder }), mode);
    await recording.advance({ clock });
    await recording.close(true);
    const summary = await simulation.summary();
    const status = { kind: "finished", time: summary.time };
    if (results)
      await writeResults(recording, {
        status,
        summary,
        warnings: [],
        version: "1",
        runtime: "CPU",
        ...results,
      });
    const { resumedFrom, warnings } = recording;
    return { folder, summary, resumedFrom, warnings, state: await simulation.state() };
  } finally {
    await simulation.dispose();
  }
}

/** The same through the public function. */
export async function recorded(text, folder, options) {
  const loaded = await load(text);
  const simulation = await loaded.createSimulation();
  return recordRun({ loaded, simulation, folder }, options).finally(() => simulation.dispose());
}

const scratch = mkdtempSync(join(tmpdir(), "shoal-outputs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

export const scratchFolder = () => mkdtempSync(join(scratch, "run-"));

export const textOf = (folder, name) => new TextDecoder().decode(folder.files.get(name).bytes());

export const rowsOf = (folder, name) =>
  textOf(folder, name)
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));

export const checkpointOf = (folder, name = "latest.checkpoint") =>
  readCheckpoint(folder.files.get(name), name);

/** Each file's bytes. Of the latest checkpoint it takes the arrays, since its header holds the computing time. */
export async function contentsOf(folder) {
  const { arrays } = await checkpointOf(folder);
  const text = (bytes) => Buffer.from(bytes).toString("latin1");
  const files = [...folder.files].filter(([name]) => !name.endsWith(".checkpoint"));
  const contents = Object.fromEntries(files.map(([name, file]) => [name, text(file.bytes())]));
  for (const [name, array] of Object.entries(arrays))
    contents[name] = text((await array.read(0, array.length)).buffer);
  return contents;
}
