import { totalmem } from "node:os";
import { type Case, CaseError, loadCase } from "@shoal/case";
import { type DiskFiles, diskFiles } from "@shoal/case/node";
import type { Description, Simulation } from "@shoal/dg";
import { Crew } from "@shoal/dg/internal";
import type { AdapterDescription } from "@shoal/gpu";
import { startWarnings } from "@shoal/outputs/internal";
import type { CaseFlags } from "../flags.js";
import { adapterOf, chosenRuntime, gpuWarnings } from "../machine/backend.js";
import type { Job } from "../machine/ranks.js";
import { printWarnings } from "../terminal/wording.js";

const TERRAIN = /\.(tiff?|asc|nc|xyz|msh|2dm|slf|14)$/i;

/** A case that has passed every check and is ready to run. */
export interface OpenCase {
  readonly files: DiskFiles;
  readonly loaded: Case;
  readonly simulation: Simulation;
  readonly description: Description;
  /** With `--backend gpu`. */
  readonly adapter?: AdapterDescription;
  readonly job?: Job;
  readonly warnings: readonly string[];
}

/** In a job every rank calls it, and what fails on one fails on all. */
export async function loadedCase(
  file: string,
  flags: CaseFlags,
  job?: Job,
): Promise<Pick<OpenCase, "files" | "loaded" | "adapter">> {
  const { runtime, files, text } = await new Crew(job?.team).together(async () => {
    if (TERRAIN.test(file))
      throw new CaseError(
        { file },
        "this names a terrain or a mesh, not a case",
        "Write a case for it with shoal init",
      );
    const runtime = await chosenRuntime(flags, job);
    const files = diskFiles(file, flags.data);
    return { runtime, files, text: job?.team.rank ? undefined : files.readCase() };
  });
  // The case may come through a pipe, or be edited while the ranks start.
  const loaded = await loadCase(file, job?.team.broadcast(text) ?? (text as Uint8Array), {
    ...files,
    overrides: flags.set,
    runtime,
    memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity) / (job?.team.localSize ?? 1),
    team: job?.team,
    partitioner: job?.partitioner,
  });
  return { files, loaded, adapter: adapterOf(runtime) };
}

/** Sets a case up, prints its warnings, and frees its threads and memory after `use`. */
export async function withCase<Result>(
  file: string,
  flags: CaseFlags,
  job: Job | undefined,
  use: (opened: OpenCase) => Result | Promise<Result>,
): Promise<Result> {
  const { files, loaded, adapter } = await loadedCase(file, flags, job);
  const simulation = await loaded.createSimulation();
  try {
    const description = simulation.describe();
    const warnings = [
      ...startWarnings(loaded, description),
      ...(job && adapter ? await gpuWarnings(flags, job) : []),
    ];
    printWarnings(warnings);
    return await use({ files, loaded, simulation, description, adapter, job, warnings });
  } finally {
    await simulation.dispose();
  }
}
