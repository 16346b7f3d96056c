import { CaseError } from "@shoal/case";
import { isGpuError } from "./failure.js";
import { Interruptions } from "./interruption.js";
import { loadedCase } from "./open-case.js";
import type { CaseFlags } from "./options.js";
import type { Job } from "./ranks.js";

/** A run, on any rank but 0. Bad input and a GPU that will not start are known to all ranks, and rank 0 reports them. */
export async function assist(file: string, flags: CaseFlags, job: Job): Promise<void> {
  const interruptions = new Interruptions();
  try {
    const { loaded } = await loadedCase(file, flags, interruptions.sharedIn(job));
    interruptions.listen();
    await loaded.assist();
  } catch (error) {
    if (!(error instanceof CaseError || isGpuError(error))) throw error;
  }
}
