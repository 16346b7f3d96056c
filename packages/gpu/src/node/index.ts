export { GpuError, type GpuFailure } from "../errors.js";
export type { AdapterDescription, GpuOptions, GpuRuntime } from "../types.js";
export type { KernelUsage, Usage } from "../usage.js";
export {
  type ChooseElements,
  elementsUpTo,
  type Workgroup,
  type WorkgroupChoice,
} from "../wgsl/workgroup.js";
export { gpuRuntime, listAdapters, type NodeGpuOptions } from "./runtime.js";
