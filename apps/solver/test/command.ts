import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "@jest/globals";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const command = join(repository, "apps/solver/bin/shoal.js");

const root = mkdtempSync(join(tmpdir(), "shoal-"));
afterAll(() => rmSync(root, { recursive: true }));

/** A new folder with these files, in which the built command runs. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(root, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const start = (args, { launcher = [], env = {} } = {}) => {
    const [program, ...rest] = [...launcher, process.execPath, command, ...args];
    const child = spawn(program, rest, { cwd: folder, env: { ...process.env, ...env } });
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (data) => (output.stdout += data));
    child.stderr.on("data", (data) => (output.stderr += data));
    return {
      child,
      ended: new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output }))),
    };
  };
  const text = (name) => readFileSync(join(folder, name), "utf8");
  return {
    folder,
    start,
    text,
    shoal: (...args) => start(args).ended,
    json: (name) => JSON.parse(text(name)),
    rows: (name) => numberRows(text(name)),
  };
}

/** The rows under a table's header. */
export function numberRows(text) {
  const lines = text.trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(/[,\t]/).map(Number));
}

export const STACK_TRACE = /^\s+at .*:\d+/m;

export const DAM_BREAK = `mesh: { rectangle: { x: [0, 8], y: [0, 4], cells: [16, 8] } }
time: { end: 0.5 }
bed: 0.05 * x + 0.01 * y
initial: { level: "x < 3 ? 1 : 0" }
output: { gauges: { every: 0.1, points: { wet: [2.9, 1.1], dry: [7.9, 3] } } }
`;
