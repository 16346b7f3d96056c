export type { CpuOptions } from "./options.js";
export type { StartWorker, WorkerHandle, WorkerTask } from "./pool.js";
export { cpuRuntime, type PortableCpuOptions } from "./runtime.js";
