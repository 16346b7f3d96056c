export { type AdapterDescription, listAdapters } from "./adapters.js";
export { GpuError, type GpuFailure } from "./errors.js";
export { type BrowserGpuOptions, type GpuOptions, type GpuRuntime, gpuRuntime } from "./runtime.js";
export type { KernelUsage, Usage } from "./usage.js";
export { elementsUpTo, type WorkgroupChoice } from "./wgsl/workgroup.js";
