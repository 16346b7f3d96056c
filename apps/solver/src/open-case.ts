import { totalmem } from "node:os";
import { type Case, loadCase, requireFeature } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu/node";
import type { Description, Simulation } from "@shoal/dg";
import { InputFiles } from "./input-files.js";
import type { CaseFlags } from "./options.js";
import { printWarnings, startWarnings } from "./warnings.js";

/** A case that has passed every check and is ready to run. */
export interface OpenCase {
  readonly files: InputFiles;
  readonly loaded: Case;
  readonly simulation: Simulation;
  readonly description: Description;
  readonly warnings: readonly string[];
}

/** Sets a case up, prints its warnings, and frees its threads and memory after `use`. */
export async function withCase<Result>(
  file: string,
  flags: CaseFlags,
  use: (opened: OpenCase) => Result | Promise<Result>,
): Promise<Result> {
  requireFeature(`--backend ${flags.backend ?? "cpu"}`);
  const files = new InputFiles(file, flags.data);
  const loaded = await loadCase(file, files.readCase(), {
    readFile: (name) => files.readData(name),
    overrides: flags.set,
    runtime: cpuRuntime({ precision: flags.precision, threads: flags.threads }),
    memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  });
  const simulation = await loaded.createSimulation();
  try {
    const description = simulation.describe();
    const warnings = startWarnings(loaded, description);
    printWarnings(warnings);
    return await use({ files, loaded, simulation, description, warnings });
  } finally {
    await simulation.dispose();
  }
}
