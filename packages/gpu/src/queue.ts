import type { Device } from "./device.js";
import { bufferUsage, mapForReading, wordBytes } from "./limits.js";
import { type Range, Uploads } from "./uploads.js";
import type { Usage } from "./usage.js";

interface Read extends Range {
  resolve(data: ArrayBuffer): void;
  reject(error: unknown): void;
}

/** Reads that share a buffer on their way to the host. */
interface Parcel {
  readonly reads: Read[];
  words: number;
}

/** Read-backs up to this size reuse one buffer. */
const smallWords = 2 ** 14;

/** Keeps writes, work and reads in the order of their calls, with as few trips to the device as that allows. */
export class Queue {
  private readonly uploads: Uploads;
  private reads: Read[] = [];
  private spare: GPUBuffer | undefined;
  private deliveries: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly device: Device,
    private readonly usage: Usage,
  ) {
    this.uploads = new Uploads(usage);
  }

  write(stream: object, range: Range, fill: (words: Int32Array<ArrayBuffer>) => void): void {
    this.sendReads();
    fill(this.uploads.stage(stream, range));
    if (this.uploads.isFull) this.submit();
  }

  /** It goes with the next submission, at the latest when the caller next waits. */
  read(range: Range): Promise<ArrayBuffer> {
    if (this.reads.length === 0) queueMicrotask(() => this.sendReads());
    return new Promise((resolve, reject) => this.reads.push({ ...range, resolve, reject }));
  }

  sendReads(): void {
    if (this.reads.length > 0) this.submit();
  }

  /** The staged writes, then the work, then the reads that wait. */
  submit(encode?: (encoder: GPUCommandEncoder) => void): void {
    const { device, usage } = this;
    const parcels = this.parcels();
    const buffers = device.watch(() => {
      this.uploads.send(device.handle.queue);
      const encoder = device.handle.createCommandEncoder();
      encode?.(encoder);
      const filled = parcels.map((parcel) => this.pack(parcel, encoder));
      device.handle.queue.submit([encoder.finish()]);
      return filled;
    });
    usage.submissions++;
    if (parcels.length === 0) return;
    usage.readBacks++;
    const deliveries = parcels.map((parcel, n) => this.deliver(parcel, buffers[n]));
    this.deliveries = Promise.all([this.deliveries, ...deliveries]).then(() => {});
  }

  /** Waits until every read has its answer. */
  async drain(): Promise<void> {
    this.sendReads();
    await this.deliveries;
  }

  private parcels(): Parcel[] {
    const mostWords = this.device.handle.limits.maxBufferSize / wordBytes;
    const parcels: Parcel[] = [];
    for (const read of this.reads) {
      if ((parcels.at(-1)?.words ?? Infinity) + read.words > mostWords) parcels.push({ reads: [], words: 0 });
      const parcel = parcels[parcels.length - 1];
      parcel.reads.push(read);
      parcel.words += read.words;
    }
    this.reads = [];
    return parcels;
  }

  private pack({ reads, words }: Parcel, encoder: GPUCommandEncoder): GPUBuffer {
    let target = words <= smallWords ? this.spare : undefined;
    if (target) this.spare = undefined;
    target ??= this.device.buffer(
      "read-back",
      Math.max(words, smallWords),
      bufferUsage.mapRead | bufferUsage.copyTarget,
    );
    let offset = 0;
    for (const read of reads) {
      encoder.copyBufferToBuffer(read.buffer, read.start * wordBytes, target, offset, read.words * wordBytes);
      offset += read.words * wordBytes;
    }
    this.usage.bytesRead += offset;
    return target;
  }

  private async deliver({ reads, words }: Parcel, buffer: GPUBuffer): Promise<void> {
    try {
      await this.device.outcome(buffer.mapAsync(mapForReading));
      const data = buffer.getMappedRange();
      let offset = 0;
      for (const read of reads) {
        read.resolve(data.slice(offset, offset + read.words * wordBytes));
        offset += read.words * wordBytes;
      }
      buffer.unmap();
      if (words <= smallWords && !this.spare) this.spare = buffer;
      else buffer.destroy();
    } catch (error) {
      for (const { reject } of reads) reject(error);
    }
  }
}
