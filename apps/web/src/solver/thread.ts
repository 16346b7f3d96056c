import type { WorkerTask } from "@shoal/cpu";

self.onmessage = ({ data: { module, memory, thread } }: MessageEvent<WorkerTask>): void => {
  const { serve } = new WebAssembly.Instance(module, { host: { memory } }).exports;
  (serve as (thread: number) => void)(thread);
};
