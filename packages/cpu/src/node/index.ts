import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Runtime } from "@shoal/kernel";
import { checkOptions } from "@shoal/kernel/internal";
import type { CpuOptions } from "../options.js";
import type { WorkerHandle, WorkerTask } from "../pool.js";
import { cpuRuntime as portableRuntime } from "../runtime.js";

export type { CpuOptions };

const script = `import("node:worker_threads").then(({ workerData: { module, memory, thread } }) =>
  new WebAssembly.Instance(module, { host: { memory } }).exports.serve(thread));`;

function startWorker(task: WorkerTask, onFailure: (cause: Error) => void): WorkerHandle {
  const worker = new Worker(script, { eval: true, workerData: task, execArgv: [] });
  worker.on("error", onFailure);
  worker.on("exit", (code) => onFailure(new Error(`it ended with code ${code}`)));
  // A program that forgets to dispose of its simulation still ends.
  worker.unref();
  return worker;
}

/** The CPU runtime on Node's worker threads. By default there is a thread for each core. */
export function cpuRuntime(options: CpuOptions = {}): Runtime {
  checkOptions("cpuRuntime", options, ["precision", "threads"]);
  const { precision, threads = availableParallelism() } = options;
  return portableRuntime({ precision, threads, startWorker });
}
