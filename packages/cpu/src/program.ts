import type { Kernel, Precision, Program } from "@shoal/kernel";
import { assemble, maxBytes } from "./assemble.js";
import { Pool, type StartWorker } from "./pool.js";
import type { Scheduled, SchedulerExports } from "./scheduler.js";
import { Storage } from "./storage.js";

/** All that holds on to a program's memory. */
interface Machine {
  readonly scheduler: SchedulerExports;
  readonly storage: Storage;
  readonly pool: Pool | undefined;
}

export async function loadProgram(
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
  return programOn({ scheduler, storage, pool }, kernels, schedule, layout.bytes);
}

function programOn(
  machine: Machine | undefined,
  kernels: readonly Kernel[],
  schedule: readonly Scheduled[],
  bytes: number,
): Program {
  const live = (): Machine => {
    if (!machine) throw new Error("The program has been disposed of.");
    return machine;
  };
  return {
    bytes,
    write: (field, values, span = {}) => live().storage.write(field, values, span),
    read: async (field, span = {}) => live().storage.read(field, span),
    connect: (link, targets) => live().storage.connect(link, targets),
    async run(sequence, repetition) {
      const { scheduler, storage, pool } = live();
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
    async dispose() {
      const pool = machine?.pool;
      // Its memory can then be collected, though the caller keeps the program.
      machine = undefined;
      await pool?.stop();
    },
  };
}
