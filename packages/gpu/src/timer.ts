import type { Device } from "./device.js";
import { bufferUsage, limits } from "./limits.js";
import type { Queue } from "./queue.js";

/** A pass has two timestamps of 64 bits. */
const wordsPerPass = 4;

/** Times compute passes on the device. */
export class Timer {
  readonly mostPasses = limits.queriesPerSet / 2;
  private readonly querySet: GPUQuerySet;
  private readonly buffer: GPUBuffer;

  constructor(device: Device) {
    this.querySet = device.handle.createQuerySet({ type: "timestamp", count: limits.queriesPerSet });
    const usage = bufferUsage.queryResolve | bufferUsage.copySource;
    this.buffer = device.buffer("timestamps", wordsPerPass * this.mostPasses, usage);
  }

  begin(encoder: GPUCommandEncoder, pass: number): GPUComputePassEncoder {
    const { querySet } = this;
    return encoder.beginComputePass({
      timestampWrites: { querySet, beginningOfPassWriteIndex: 2 * pass, endOfPassWriteIndex: 2 * pass + 1 },
    });
  }

  resolve(encoder: GPUCommandEncoder, passes: number): void {
    encoder.resolveQuerySet(this.querySet, 0, 2 * passes, this.buffer, 0);
  }

  /** The seconds of each pass of the coming submission. */
  async read(queue: Queue, passes: number): Promise<number[]> {
    const data = await queue.read({ buffer: this.buffer, start: 0, words: wordsPerPass * passes });
    const stamps = new BigUint64Array(data);
    return Array.from({ length: passes }, (_, pass) => Number(stamps[2 * pass + 1] - stamps[2 * pass]) / 1e9);
  }
}
