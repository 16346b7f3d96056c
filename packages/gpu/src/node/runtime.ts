import { checkOptions } from "@shoal/kernel/internal";
import { describeAdapter, fastest } from "../adapters.js";
import { GpuError } from "../errors.js";
import { type AdapterSource, optionNames, runtimeOn } from "../runtime.js";
import type { AdapterDescription, GpuOptions, GpuRuntime } from "../types.js";
import { dawnInstance } from "./dawn.js";
import { noAdapterError } from "./no-adapter.js";

/** The options in Node. */
export interface NodeGpuOptions extends GpuOptions {
  /** Part of a name that `listAdapters` gives, in any case. The default is the first of them. */
  readonly adapter?: string;
}

function sourceOf(backend: string, name: string): AdapterSource {
  return {
    name,
    async request() {
      const gpu = await dawnInstance([`backend=${backend}`, `adapter=${name}`]);
      return (await gpu.requestAdapter(fastest).catch(() => null)) ?? Promise.reject(noAdapterError());
    },
  };
}

/** Dawn names its adapters only in its complaint about one that does not exist. Its `null` back end computes nothing. */
async function findAdapters(): Promise<{ source: AdapterSource; description: AdapterDescription }[]> {
  const gpu = await dawnInstance(["adapter=?"]);
  const complaint = await gpu.requestAdapter(fastest).then(
    () => "",
    (error: Error) => error.message,
  );
  const found = [];
  for (const [, backend, name] of complaint.matchAll(/backend: '(\w+)', name: '(.*)'/g)) {
    const source = sourceOf(backend, name);
    const adapter = backend === "null" ? undefined : await source.request().catch(() => undefined);
    if (adapter) found.push({ source, description: describeAdapter(adapter, name) });
  }
  return found.sort((a, b) => Number(a.description.isSoftware) - Number(b.description.isSoftware));
}

/** The adapters of this machine, in Dawn's order of speed and with software last. */
export async function listAdapters(): Promise<AdapterDescription[]> {
  return (await findAdapters()).map(({ description }) => description);
}

/** The GPU runtime on Dawn, from the optional package `webgpu`. */
export async function gpuRuntime(options: NodeGpuOptions = {}): Promise<GpuRuntime> {
  checkOptions("gpuRuntime", options, optionNames);
  const { adapter: wanted = "" } = options;
  const found = await findAdapters();
  if (found.length === 0) throw noAdapterError();
  const chosen = found.find(({ description }) =>
    description.name.toLowerCase().includes(wanted.toLowerCase()),
  );
  if (chosen) return runtimeOn(chosen.source, options);
  const names = found.map(({ description }) => `"${description.name}"`).join(", ");
  throw new GpuError("no-adapter", `No adapter has "${wanted}" in its name.`, `Use one of ${names}.`);
}
