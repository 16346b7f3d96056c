import { listAdapters, noAdapterError } from "@shoal/gpu/node";
import { printRows, whole } from "./wording.js";

export async function devices(): Promise<void> {
  const adapters = await listAdapters();
  if (adapters.length === 0) throw noAdapterError();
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
