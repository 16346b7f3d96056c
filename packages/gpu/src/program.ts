import type { Program } from "@shoal/kernel";
import type { Assembly } from "./assemble.js";
import type { Device } from "./device.js";
import { Gate } from "./gate.js";
import { compile } from "./pipelines.js";
import { Queue } from "./queue.js";
import { Runner } from "./runner.js";
import { Storage } from "./storage.js";
import { Timer } from "./timer.js";
import type { Usage } from "./usage.js";

/** The program owns the device, so disposing of it frees everything. */
export async function loadProgram(
  device: Device,
  { layout, kernels }: Assembly,
  usage: Usage,
  timed: boolean,
): Promise<Program> {
  const shaders = [...kernels.values()].flatMap((kernel) => kernel.shaders);
  const queue = new Queue(device, usage);
  const storage = device.watch(() => new Storage(device, queue, layout));
  const gate = device.watch(() => new Gate(device, storage.buffers, shaders));
  const timer = timed ? device.watch(() => new Timer(device)) : undefined;
  // A driver that is out of memory may not survive compiling.
  await device.outcome(Promise.resolve());
  const pipelines = await compile(device, shaders, gate, storage);
  const runner = new Runner({ ...pipelines, kernels, queue, storage, gate, timer, usage });
  return {
    bytes: layout.bytes,
    write(field, values, span = {}) {
      device.check();
      storage.write(field, values, span);
    },
    async read(field, span = {}) {
      device.check();
      return storage.read(field, span);
    },
    connect(link, targets) {
      device.check();
      storage.connect(link, targets);
    },
    async run(sequence, repetition) {
      device.check();
      return runner.run(sequence, repetition);
    },
    async dispose() {
      await queue.drain();
      device.destroy();
    },
  };
}
