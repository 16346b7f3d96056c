import type { Runtime } from "@shoal/kernel";
import { checkOptions } from "@shoal/kernel/internal";
import { bytesFor, maxBytes } from "./assemble.js";
import type { CpuOptions } from "./options.js";
import type { StartWorker } from "./pool.js";
import { loadProgram } from "./program.js";
import { simdFormats } from "./simd.js";

/** The options on any platform. There is one thread by default. */
export interface PortableCpuOptions extends CpuOptions {
  /** Is needed for more than one thread. */
  readonly startWorker?: StartWorker;
}

const maxThreads = 1024;

/** Compiles kernels to WebAssembly SIMD. More than one thread needs a way to start workers on this platform. */
export function cpuRuntime(options: PortableCpuOptions = {}): Runtime {
  checkOptions("cpuRuntime", options, ["precision", "threads", "startWorker"]);
  const { precision = "f64", threads = 1, startWorker } = options;
  if (!Object.hasOwn(simdFormats, precision))
    throw new RangeError(`The precision is f64 or f32, not ${precision}.`);
  if (!Number.isInteger(threads) || threads < 1 || threads > maxThreads) {
    throw new RangeError(`The number of threads is a whole number from 1 to ${maxThreads}, not ${threads}.`);
  }
  if (threads > 1 && !startWorker) {
    throw new RangeError(
      'Threads need workers: import cpuRuntime from "@shoal/cpu/node", or pass startWorker.',
    );
  }
  return {
    backend: "cpu",
    precision,
    threads,
    skipsWork: true,
    maxBytes,
    bytesFor: (kernels) => bytesFor(kernels, precision, threads),
    load: (kernels) => loadProgram(kernels, precision, threads, startWorker),
  };
}
