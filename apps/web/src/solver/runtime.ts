import { cpuRuntime, type StartWorker } from "@shoal/cpu";
import type { Runtime } from "@shoal/kernel";
import type { Backend } from "../protocol.js";

const MOST_THREADS = 8;

const startWorker: StartWorker = (task, onFailure) => {
  const worker = new Worker(new URL("thread.js", import.meta.url), { type: "module" });
  worker.onerror = (event) => onFailure(new Error(event.message ?? "its script did not load"));
  worker.postMessage(task);
  return worker;
};

export async function chooseRuntime(backend: Backend): Promise<{ runtime: Runtime; name: string }> {
  if (backend === "gpu" || (backend === "auto" && navigator.gpu)) {
    const { gpuRuntime, listAdapters } = await import("@shoal/gpu");
    if (backend === "gpu" || (await listAdapters())[0]?.isSoftware === false) {
      const runtime = await gpuRuntime();
      const { name, isSoftware } = runtime.adapter;
      return { runtime, name: `WebGPU, ${name}${isSoftware ? " (software)" : ""}, f32` };
    }
  }
  // Threads share memory, which needs the isolation headers. A large machine keeps a core for the picture.
  const cores = crossOriginIsolated ? navigator.hardwareConcurrency || 1 : 1;
  const threads = Math.min(cores > 2 ? cores - 1 : cores, MOST_THREADS);
  return {
    runtime: cpuRuntime({ threads, startWorker }),
    name: `WebAssembly, ${threads} ${threads === 1 ? "thread" : "threads"}, f64`,
  };
}
