import type { GpuRuntime } from "@shoal/gpu";
import type { Precision, Runtime } from "@shoal/kernel";
import type { Shelf } from "@shoal/verify";

export interface CpuChoice {
  readonly precision: Precision;
  readonly threads: number;
}

export interface GpuChoice {
  readonly timed?: boolean;
  /** The most elements in a workgroup. Left out, it is the machine's; undefined, the runtime's own suggestion. */
  readonly elementsPerWorkgroup?: number;
}

export interface Heap {
  collect(): void;
  /** In bytes, as Node's `process.memoryUsage` gives them. Neither counts WebAssembly memory. */
  usage(): { readonly heapUsed: number; readonly arrayBuffers: number };
}

/** Seconds from the start of a process. */
export interface Launch {
  readonly firstStep: number;
  readonly exit: number;
}

/** What the studies are handed. One that needs a part which is absent is skipped. */
export interface Machine {
  /** Such as "AMD EPYC, 2 cores, Node 20.20". */
  readonly host: string;
  /** Runs the cases. Its back end is the one under study. */
  readonly runtime: Runtime;
  readonly shelf: Shelf;
  cpu(choice: CpuChoice): Runtime;
  gpu?(choice: GpuChoice): Promise<GpuRuntime>;
  readonly heap?: Heap;
  /** Runs a case with the command, in a new process. */
  launch?(casePath: string, overrides: readonly string[]): Promise<Launch>;
}

const adapterOf = ({ runtime }: Machine): GpuRuntime["adapter"] | undefined =>
  (runtime as Partial<GpuRuntime>).adapter;

export const isSoftware = (machine: Machine): boolean => adapterOf(machine)?.isSoftware ?? false;

/** What every figure is labelled with. */
export function hardwareOf(machine: Machine): string {
  const adapter = adapterOf(machine);
  if (!adapter) return machine.host;
  return adapter.isSoftware
    ? `${adapter.name}, a software adapter whose times are not a GPU's, on ${machine.host}`
    : `${adapter.name}, with ${machine.host}`;
}
