import { CaseError } from "@shoal/case";
import { isGpuError } from "../failure.js";
import type { CaseFlags } from "../flags.js";
import { Interruptions } from "../machine/interruption.js";
import type { Job } from "../machine/ranks.js";
import { loadedCase } from "./open-case.js";

/** A run, on any rank but 0. Bad input and a GPU that will not start are known to all ranks, and rank 0 reports them. */
export async function assist(file: string, flags: CaseFlags, job: Job): Promise<void> {
  const interruptions = new Interruptions();
  try {
    const { loaded } = await loadedCase(file, flags, interruptions.sharedIn(job));
    await interruptions.during(() => loaded.assist());
  } catch (error) {
    if (!(error instanceof CaseError || isGpuError(error))) throw error;
  }
}
