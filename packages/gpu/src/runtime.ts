import type { Kernel } from "@shoal/kernel";
import { describeAdapter } from "./adapters.js";
import { type Assembly, assemble } from "./assemble.js";
import { Device } from "./device.js";
import { GpuError } from "./errors.js";
import { maxBuffers } from "./layout.js";
import { loadProgram } from "./program.js";
import type { GpuOptions, GpuRuntime } from "./types.js";
import { noUsage, take } from "./usage.js";

export const optionNames = ["adapter", "elementsPerWorkgroup", "timed", "maxBufferBytes"];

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
