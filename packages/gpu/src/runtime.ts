import type { Kernel, Runtime } from "@shoal/kernel";
import { type AdapterDescription, describeAdapter, fastest, platformGpu } from "./adapters.js";
import { type Assembly, assemble } from "./assemble.js";
import { Device } from "./device.js";
import { GpuError } from "./errors.js";
import { maxBuffers } from "./layout.js";
import { loadProgram } from "./program.js";
import { noUsage, take, type Usage } from "./usage.js";
import type { ChooseElements } from "./wgsl/workgroup.js";

export interface GpuOptions {
  /** Is asked for each kernel; the default takes what is `suggested`. Results do not depend on it. */
  readonly elementsPerWorkgroup?: ChooseElements;
  /** Times each kernel with timestamp queries, which slows a run. */
  readonly timed?: boolean;
  /** Keeps buffers smaller than the adapter allows. */
  readonly maxBufferBytes?: number;
}

export interface GpuRuntime extends Runtime {
  readonly adapter: AdapterDescription;
  /** What its programs have done since the last call. */
  takeUsage(): Usage;
}

/** Where adapters come from. Each gives one device, so every program asks anew. */
export interface AdapterSource {
  readonly name?: string;
  request(): Promise<GPUAdapter>;
}

export async function runtimeOn(source: AdapterSource, options: GpuOptions): Promise<GpuRuntime> {
  const adapter = describeAdapter(await source.request(), source.name);
  const { elementsPerWorkgroup, timed = false, maxBufferBytes = adapter.maxBufferBytes } = options;
  if (!Number.isInteger(maxBufferBytes) || maxBufferBytes < 1024 || maxBufferBytes > adapter.maxBufferBytes) {
    throw new RangeError(
      `maxBufferBytes is a whole number from 1024 to ${adapter.maxBufferBytes}, not ${maxBufferBytes}.`,
    );
  }
  if (timed && !adapter.hasTimestamps) {
    const problem = `The adapter "${adapter.name}" has no timestamp queries.`;
    throw new GpuError("beyond-limits", problem, "Run without timing, or on another adapter.");
  }
  const usage = noUsage();
  const assembled = (kernels: readonly Kernel[]): Assembly =>
    assemble(kernels, maxBufferBytes, elementsPerWorkgroup);
  return {
    backend: "gpu",
    precision: "f32",
    threads: 1,
    maxBytes: maxBuffers * maxBufferBytes,
    adapter,
    takeUsage: () => take(usage),
    bytesFor: (kernels) => assembled(kernels).layout.bytes,
    async load(kernels) {
      const assembly = assembled(kernels);
      assembly.layout.checkFits();
      const device = await Device.open(await source.request(), maxBufferBytes, timed);
      try {
        return await loadProgram(device, assembly, usage, timed);
      } catch (error) {
        device.destroy();
        throw error;
      }
    },
  };
}

export interface BrowserGpuOptions extends GpuOptions {
  /** The default asks for high performance. */
  readonly adapter?: GPURequestAdapterOptions;
}

/** Compiles kernels to WGSL, for `navigator.gpu` or another implementation of WebGPU. */
export function gpuRuntime(options: BrowserGpuOptions = {}, gpu = platformGpu()): Promise<GpuRuntime> {
  async function request(): Promise<GPUAdapter> {
    const adapter = await gpu?.requestAdapter(options.adapter ?? fastest);
    if (adapter) return adapter;
    throw gpu
      ? new GpuError(
          "no-adapter",
          "WebGPU found no adapter.",
          "Turn on hardware acceleration in the browser, and update the GPU's driver.",
        )
      : new GpuError(
          "no-adapter",
          "There is no WebGPU here.",
          'Use a browser that has it, on a page from https or localhost. In Node, import "@shoal/gpu/node".',
        );
  }
  return runtimeOn({ request }, options);
}
