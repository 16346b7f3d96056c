import type { AdapterDescription } from "./types.js";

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

export const fastest = { powerPreference: "high-performance" } as const;
