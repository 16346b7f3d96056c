export type { StartWorker, WorkerHandle, WorkerTask } from "./pool.js";
export { type CpuOptions, cpuRuntime } from "./runtime.js";
