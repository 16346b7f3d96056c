import type { Kernel, Precision, Program, Runtime } from "@shoal/kernel";
import { assemble, bytesFor, maxBytes } from "./assemble.js";
import { Pool, type StartWorker } from "./pool.js";
import type { SchedulerExports } from "./scheduler.js";
import { simdFormats } from "./simd.js";
import { Storage } from "./storage.js";

export interface CpuOptions {
  /** The default is `f64`. */
  readonly precision?: Precision;
  /** Results do not depend on it, bit for bit. */
  readonly threads?: number;
}

const maxThreads = 1024;

async function load(
  kernels: readonly Kernel[],
  precision: Precision,
  threads: number,
  startWorker: StartWorker | undefined,
): Promise<Program> {
  const { text, layout, pages, schedule } = assemble(kernels, precision, threads);
  if (layout.bytes > maxBytes) {
    throw new RangeError(
      `The kernels need ${layout.bytes} bytes, and a WebAssembly memory holds ${maxBytes}.`,
    );
  }
  const { default: compile } = await import("watr/compile");
  const module = await WebAssembly.compile(compile(text) as BufferSource);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
  const instance = await WebAssembly.instantiate(module, { host: { memory } });
  const scheduler = instance.exports as unknown as SchedulerExports;
  const storage = new Storage(memory.buffer, layout);
  const isShared = schedule.some(({ chunksPerThread }) => chunksPerThread > 0);
  const pool =
    isShared && startWorker ? new Pool(scheduler, threads, { module, memory }, startWorker) : undefined;

  return {
    bytes: layout.bytes,
    write: (field, values, span = {}) => storage.write(field, values, span),
    read: async (field, span = {}) => storage.read(field, span),
    connect: (link, targets) => storage.connect(link, targets),
    async run(sequence, repetition) {
      const numbers = sequence.map((kernel) => kernels.indexOf(kernel));
      if (numbers.includes(-1))
        throw new Error(`Kernel "${sequence[numbers.indexOf(-1)].name}" was not loaded.`);
      for (let round = 0; round < (repetition?.maxRounds ?? 1); round++) {
        if (repetition && storage.first(repetition.field, repetition.component) === 0) return;
        for (const n of numbers) {
          const { blocks, chunksPerThread } = schedule[n];
          if (!pool || chunksPerThread === 0) scheduler.run(n, 0, blocks, 0);
          else if (!pool.dispatch(n, chunksPerThread)) await pool.finish();
        }
      }
    },
    dispose: async () => pool?.stop(),
  };
}

/** Compiles kernels to WebAssembly SIMD. More than one thread needs a way to start workers on this platform. */
export function cpuRuntime(
  { precision = "f64", threads = 1 }: CpuOptions = {},
  startWorker?: StartWorker,
): Runtime {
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
    load: (kernels) => load(kernels, precision, threads, startWorker),
  };
}
