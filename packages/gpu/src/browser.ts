import { checkOptions } from "@shoal/kernel/internal";
import { describeAdapter, fastest } from "./adapters.js";
import { GpuError } from "./errors.js";
import { optionNames, runtimeOn } from "./runtime.js";
import type { AdapterDescription, GpuOptions, GpuRuntime } from "./types.js";

/** What WebGPU's `requestAdapter` takes. */
export interface AdapterRequest {
  readonly powerPreference?: "low-power" | "high-performance";
  readonly forceFallbackAdapter?: boolean;
}

/** Which implementation of WebGPU to use. */
export interface PlatformOptions {
  /** The default is `navigator.gpu`. */
  readonly gpu?: { requestAdapter(request?: AdapterRequest): Promise<object | null> };
}

/** The options in a browser. */
export interface BrowserGpuOptions extends GpuOptions, PlatformOptions {
  /** The default asks for high performance. */
  readonly adapter?: AdapterRequest;
}

const platformOf = ({ gpu = globalThis.navigator?.gpu }: PlatformOptions): GPU | undefined => gpu as GPU;

/** The adapters that a browser will name, with the default first. */
export async function listAdapters(options: PlatformOptions = {}): Promise<AdapterDescription[]> {
  checkOptions("listAdapters", options, ["gpu"]);
  const requests: AdapterRequest[] = [
    fastest,
    { powerPreference: "low-power" },
    { forceFallbackAdapter: true },
  ];
  const found = new Map<string, AdapterDescription>();
  for (const request of requests) {
    const adapter = await platformOf(options)?.requestAdapter(request);
    const description = adapter && describeAdapter(adapter);
    if (description) found.set(JSON.stringify(description), description);
  }
  return [...found.values()];
}

/** Compiles kernels to WGSL, for `navigator.gpu` or another implementation of WebGPU. */
export async function gpuRuntime(options: BrowserGpuOptions = {}): Promise<GpuRuntime> {
  checkOptions("gpuRuntime", options, [...optionNames, "gpu"]);
  const gpu = platformOf(options);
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
