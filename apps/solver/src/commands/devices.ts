import { gpuRuntime, listAdapters } from "@shoal/gpu/node";
import { printRows, whole } from "../terminal/wording.js";

export async function devices(): Promise<void> {
  const adapters = await listAdapters();
  // This throws the error that says how to get one.
  if (adapters.length === 0) await gpuRuntime();
  for (const [n, { name, vendor, driver, isSoftware, hasTimestamps, maxBufferBytes }] of adapters.entries()) {
    console.log(n === 0 ? `${name} (default)` : name);
    printRows([
      ["kind", isSoftware ? "software: it computes on the CPU, slowly" : "hardware"],
      ["driver", [vendor, driver].filter(Boolean).join(", ")],
      ["buffers", `up to ${whole(maxBufferBytes / 2 ** 20)} MiB each`],
      ["timestamps", hasTimestamps ? "yes" : "no, so shoal bench cannot use it"],
    ]);
  }
}
