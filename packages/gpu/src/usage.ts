import type { Workgroup } from "./wgsl/workgroup.js";

/** What one kernel has asked of the device. */
export interface KernelUsage extends Workgroup {
  /** Without those of idle rounds. */
  runs: number;
  /** On the device, over all runs. Only a `timed` runtime has it. */
  seconds?: number;
}

/** What a runtime's programs have asked of the device. Only the seconds depend on the hardware. */
export interface Usage {
  /** With those of idle rounds. */
  dispatches: number;
  submissions: number;
  /** The times that the host waited for data. */
  readBacks: number;
  bytesRead: number;
  uploads: number;
  bytesUploaded: number;
  /** The rounds of repetitions that did their work, and those that were submitted but came after the end. */
  rounds: number;
  idleRounds: number;
  /** By name. Kernels that share a name count together, under the workgroup of the last that ran. */
  readonly kernels: Map<string, KernelUsage>;
}

export const noUsage = (): Usage => ({
  dispatches: 0,
  submissions: 0,
  readBacks: 0,
  bytesRead: 0,
  uploads: 0,
  bytesUploaded: 0,
  rounds: 0,
  idleRounds: 0,
  kernels: new Map(),
});

/** Gives the counts so far, and starts again from zero. */
export function take(usage: Usage): Usage {
  const taken = { ...usage };
  Object.assign(usage, noUsage());
  return taken;
}

export function countRuns(
  usage: Usage,
  name: string,
  workgroup: Workgroup,
  runs: number,
  seconds?: number,
): void {
  const before = usage.kernels.get(name);
  usage.kernels.set(name, {
    ...workgroup,
    runs: (before?.runs ?? 0) + runs,
    ...(seconds !== undefined && { seconds: (before?.seconds ?? 0) + seconds }),
  });
}
