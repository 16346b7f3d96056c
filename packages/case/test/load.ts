import { expect } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { CaseError, loadCase } from "../src/index.js";

const encode = (text) => new TextEncoder().encode(text);

/** Lines 1 and 2 of most cases here, so what a test adds starts on line 3. */
export const BASE = "mesh: { rectangle: { x: [0, 4], y: [0, 2], cells: [4, 2] } }\ntime: { end: 1 }\n";

export function load(text, { files = {}, set = [], memoryBytes = undefined } = {}) {
  return loadCase("case.yaml", typeof text === "string" ? encode(text) : text, {
    runtime: cpuRuntime({ threads: 1 }),
    memoryBytes,
    overrides: set,
    listFolder: (folder) =>
      Object.keys(files).flatMap((name) => (name.startsWith(folder) ? [name.slice(folder.length)] : [])),
    readFile(name) {
      if (name in files) return typeof files[name] === "string" ? encode(files[name]) : files[name];
      throw new CaseError({}, `there is no ${name}`, "Supply it");
    },
  });
}

/** The error with which a case is refused, on loading or on setting up its simulation. */
export async function refusal(text, options = {}) {
  try {
    await (await (await load(text, options)).createSimulation()).dispose();
  } catch (error) {
    if (error instanceof CaseError) return error;
    throw error;
  }
  throw new Error("The case was accepted.");
}

/** An ESRI grid of `value` at the cell centres, in which NaN is no-data. */
export function grid(value, { columns = 4, rows = 2, x = 0, y = 0, cell = 1 } = {}) {
  const header = `ncols ${columns}\nnrows ${rows}\nxllcorner ${x}\nyllcorner ${y}\ncellsize ${cell}\n`;
  const lines = Array.from({ length: rows }, (_, fromTop) =>
    Array.from({ length: columns }, (_, column) => {
      const entry = value(x + (column + 0.5) * cell, y + (rows - fromTop - 0.5) * cell);
      return Number.isNaN(entry) ? -9999 : entry;
    }).join(" "),
  );
  return `${header}NODATA_value -9999\n${lines.join("\n")}\n`;
}

/** Lines 1 to 3 of a case in one dimension. */
export const line = (equations) =>
  `equations: ${equations}\nmesh: { interval: { x: [0, 4], cells: 4 } }\ntime: { end: 1 }\n`;

/** The state and summary at the start, or with `run` at the end. */
export async function simulate(text, { run = false, ...options } = {}) {
  const loaded = await load(text, options);
  const simulation = await loaded.createSimulation();
  if (run) await simulation.run();
  const error = loaded.exact && (await simulation.errorNorms(loaded.exact));
  const results = { ...loaded, state: await simulation.state(), summary: await simulation.summary(), error };
  await simulation.dispose();
  return results;
}

/** A test of one refusal: text that follows `base`, then where and how it is refused. */
export const refusedAfter =
  (base, options = {}) =>
  async (text, line, key, message) => {
    expect(await refusal(base + text, options)).toMatchObject({
      line,
      key,
      message: expect.stringMatching(message),
    });
  };
