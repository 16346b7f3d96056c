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

const softwareDrivers = /swiftshader|llvmpipe|lavapipe|basic.render/i;

/** Indices of words are 32-bit integers, which some drivers also multiply into bytes. */
const mostAddressable = 2 ** 32 - 256;

/** Browsers withhold some of the names. */
export function describeAdapter({ info, limits, features }: GPUAdapter, name?: string): AdapterDescription {
  const { vendor, architecture, device, description } = info;
  return {
    name: name || device || `${vendor} ${architecture}`.trim() || "unnamed",
    vendor,
    driver: description,
    isSoftware: info.isFallbackAdapter || softwareDrivers.test(`${architecture} ${device} ${description}`),
    hasTimestamps: features.has("timestamp-query"),
    maxBufferBytes: Math.min(limits.maxBufferSize, limits.maxStorageBufferBindingSize, mostAddressable),
  };
}

export const platformGpu = (): GPU | undefined => globalThis.navigator?.gpu;

export const fastest: GPURequestAdapterOptions = { powerPreference: "high-performance" };

/** The adapters that a browser will name, with the default first. */
export async function listAdapters(gpu = platformGpu()): Promise<AdapterDescription[]> {
  const found = new Map<string, AdapterDescription>();
  for (const request of [
    fastest,
    { powerPreference: "low-power" },
    { forceFallbackAdapter: true },
  ] as const) {
    const adapter = await gpu?.requestAdapter(request);
    const description = adapter && describeAdapter(adapter);
    if (description) found.set(JSON.stringify(description), description);
  }
  return [...found.values()];
}
