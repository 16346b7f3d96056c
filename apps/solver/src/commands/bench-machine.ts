import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Launch, Machine } from "@shoal/bench/internal";
import { cpuRuntime } from "@shoal/cpu/node";
import { RunError } from "@shoal/outputs";
import { fileShelf } from "@shoal/verify/node";
import type { BenchFlags } from "../flags.js";
import { commandPath } from "../installation.js";
import { chosenGpu, chosenRuntime } from "../machine/backend.js";

const PROGRESS_LINE = /^ *\d+ %/m;

/** This machine, as the studies see it. Cases run on one thread unless the flags ask for more. */
export async function localMachine(flags: BenchFlags): Promise<Machine> {
  const isGpu = flags.backend === "gpu";
  setFlagsFromString("--expose-gc");
  return {
    host: `${cpus()[0]?.model.trim() ?? "an unknown processor"}, ${availableParallelism()} cores, Node ${process.versions.node}`,
    runtime: await chosenRuntime(isGpu ? flags : { threads: 1, ...flags }),
    shelf: fileShelf(flags.data),
    cpu: cpuRuntime,
    ...(isGpu && { gpu: ({ timed, ...choice }) => chosenGpu({ ...flags, ...choice }, timed) }),
    heap: { collect: runInNewContext("gc"), usage: process.memoryUsage },
    launch: (casePath, overrides) =>
      launch([casePath, ...overrides.flatMap((text) => ["--set", text])], flags),
  };
}

async function launch(
  words: readonly string[],
  { backend, precision, threads, adapter }: BenchFlags,
): Promise<Launch> {
  const folder = mkdtempSync(join(tmpdir(), "shoal-bench-"));
  const given = Object.entries({ backend, precision, threads, adapter, out: folder });
  const flags = given.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`]));
  try {
    const started = performance.now();
    const elapsed = (): number => (performance.now() - started) / 1e3;
    const child = spawn(process.execPath, [commandPath, "run", ...words, ...flags], {
      stdio: ["ignore", "ignore", "pipe"],
    });
    let [said, firstStep] = ["", Number.NaN];
    child.stderr.on("data", (text) => {
      said += text;
      if (Number.isNaN(firstStep) && PROGRESS_LINE.test(said)) firstStep = elapsed();
    });
    const code = await new Promise((resolve, reject) => child.on("close", resolve).on("error", reject));
    if (code !== 0 || Number.isNaN(firstStep)) throw new RunError(`shoal run took no step.\n${said.trim()}`);
    return { firstStep, exit: elapsed() };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
