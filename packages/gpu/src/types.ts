import type { Runtime } from "@shoal/kernel";
import type { Usage } from "./usage.js";
import type { ChooseElements } from "./wgsl/workgroup.js";

// No public type names one of WebGPU's, so users need no declarations of it.

/** A GPU, or a program that stands in for one. */
export interface AdapterDescription {
  readonly name: string;
  readonly vendor: string;
  readonly driver: string;
  /** It computes on the CPU, so it proves results and says nothing of speed. */
  readonly isSoftware: boolean;
  /** Whether a `timed` runtime can use it. */
  readonly hasTimestamps: boolean;
  readonly maxBufferBytes: number;
}

/** The options on any platform. */
export interface GpuOptions {
  /** Is asked for each kernel; the default takes what is `suggested`. Results do not depend on it. */
  readonly elementsPerWorkgroup?: ChooseElements;
  /** Times each kernel with timestamp queries, which slows a run. */
  readonly timed?: boolean;
  /** Keeps buffers smaller than the adapter allows. */
  readonly maxBufferBytes?: number;
}

/** A runtime on one adapter. Each program has a device of its own. */
export interface GpuRuntime extends Runtime {
  readonly adapter: AdapterDescription;
  /** What its programs have done since the last call. */
  takeUsage(): Usage;
}
