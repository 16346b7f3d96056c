import { GpuError } from "../errors.js";
import { limits, wordBytes } from "../limits.js";

/** The choice of how many elements (or other items) a workgroup takes, for one kernel. */
export interface WorkgroupChoice {
  readonly kernel: string;
  readonly threadsPerElement: number;
  /** What the limits on threads and workgroup memory allow. */
  readonly most: number;
  readonly suggested: number;
}

/** Gives the number of elements in a workgroup, from 1 to `most`. */
export type ChooseElements = (choice: WorkgroupChoice) => number;

/** So many elements in a workgroup, or as many as fit. Kernels with one thread for an item keep the suggestion. */
export function elementsUpTo(count: number): ChooseElements {
  return ({ threadsPerElement, most, suggested }) =>
    threadsPerElement > 1 ? Math.min(count, most) : suggested;
}

/** The shape of a kernel's workgroups. */
export interface Workgroup {
  readonly threadsPerElement: number;
  readonly elementsPerWorkgroup: number;
  readonly workgroupBytes: number;
}

const warp = 32;
const preferredThreads = 128;

/** Paper 1, section 5.2, step 3: whole warps waste no threads. Among such sizes, a middling one hides latency best. */
function merit(threads: number): number {
  const busy = threads / (warp * Math.ceil(threads / warp));
  return busy - 0.05 * Math.abs(Math.log2(threads / preferredThreads));
}

/** `words` is the workgroup memory of one element. There is no use for more than `useful` of them. */
export function workgroupOf(
  kernel: string,
  { lanes, words, useful }: { lanes: number; words: number; useful: number },
  choose: ChooseElements = ({ suggested }) => suggested,
): Workgroup {
  const bytes = words * wordBytes;
  const most = Math.floor(Math.min(limits.workgroupThreads / lanes, limits.workgroupBytes / bytes));
  if (most < 1) {
    throw new GpuError(
      "beyond-limits",
      `Kernel "${kernel}" needs ${bytes} bytes of workgroup memory for one element, and WebGPU has ${limits.workgroupBytes}.`,
      "Split the kernel, or run it on the CPU.",
    );
  }
  let suggested = 1;
  for (let count = 2; count <= Math.min(most, useful); count++)
    if (merit(count * lanes) > merit(suggested * lanes)) suggested = count;
  const chosen = choose({ kernel, threadsPerElement: lanes, most, suggested });
  if (!Number.isInteger(chosen) || chosen < 1 || chosen > most) {
    throw new RangeError(`Kernel "${kernel}" takes 1 to ${most} elements in a workgroup, not ${chosen}.`);
  }
  return { threadsPerElement: lanes, elementsPerWorkgroup: chosen, workgroupBytes: chosen * bytes };
}

/** Workgroups in as many rows as the limit on one dimension calls for. The last row may have some to spare. */
export function gridOf(workgroups: number): readonly [number, number] {
  const rows = Math.max(1, Math.ceil(workgroups / limits.workgroupsPerDimension));
  return [Math.ceil(workgroups / rows), rows];
}
