import { totalmem } from "node:os";
import { type Case, loadCase } from "@shoal/case";
import type { Description, Simulation } from "@shoal/dg";
import type { AdapterDescription } from "@shoal/gpu";
import { adapterOf, chosenRuntime } from "./backend.js";
import { InputFiles } from "./input-files.js";
import type { CaseFlags } from "./options.js";
import { printWarnings, startWarnings } from "./warnings.js";

/** A case that has passed every check and is ready to run. */
export interface OpenCase {
  readonly files: InputFiles;
  readonly loaded: Case;
  readonly simulation: Simulation;
  readonly description: Description;
  /** With `--backend gpu`. */
  readonly adapter?: AdapterDescription;
  readonly warnings: readonly string[];
}

/** Sets a case up, prints its warnings, and frees its threads and memory after `use`. */
export async function withCase<Result>(
  file: string,
  flags: CaseFlags,
  use: (opened: OpenCase) => Result | Promise<Result>,
): Promise<Result> {
  const runtime = await chosenRuntime(flags);
  const files = new InputFiles(file, flags.data);
  const loaded = await loadCase(file, files.readCase(), {
    ...files.access,
    overrides: flags.set,
    tracksMaps: true,
    runtime,
    memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  });
  const simulation = await loaded.createSimulation();
  try {
    const description = simulation.describe();
    const warnings = startWarnings(loaded, description);
    printWarnings(warnings);
    return await use({ files, loaded, simulation, description, adapter: adapterOf(runtime), warnings });
  } finally {
    await simulation.dispose();
  }
}
