import { GpuError, gist } from "./errors.js";
import { wordBytes } from "./limits.js";

const lost = (cause: unknown): GpuError =>
  new GpuError(
    "device-lost",
    `The GPU was lost: ${gist(cause)}.`,
    "Its driver may have been reset or have run out of memory. Run again, with a smaller mesh or on the CPU if it recurs.",
    { cause },
  );

const outOfMemory = (cause: unknown): GpuError =>
  new GpuError(
    "allocation",
    `The GPU could not allocate memory: ${gist(cause)}.`,
    "Close other programs that use it, use fewer elements or a lower degree, or run on the CPU.",
    { cause },
  );

export const refused = (cause: unknown): GpuError =>
  new GpuError(
    "driver",
    `WebGPU refused the work: ${gist(cause)}.`,
    "Update the GPU's driver, or run on the CPU.",
    {
      cause,
    },
  );

/** A device that remembers its first failure. WebGPU reports failures late, and otherwise goes on with zeros. */
export class Device {
  private failure: Error | undefined;
  private verdicts: Promise<unknown> = Promise.resolve();

  private constructor(readonly handle: GPUDevice) {
    handle.lost.then((info) => this.fail(lost(info)));
  }

  static async open(adapter: GPUAdapter, bufferBytes: number, timed: boolean): Promise<Device> {
    const request = adapter.requestDevice({
      requiredFeatures: timed ? ["timestamp-query"] : [],
      requiredLimits: { maxBufferSize: bufferBytes, maxStorageBufferBindingSize: bufferBytes },
    });
    return new Device(await request.catch((cause) => Promise.reject(refused(cause))));
  }

  /** Throws if anything is known to have failed. */
  check(): void {
    if (this.failure) throw this.failure;
  }

  /** Makes calls to WebGPU, and notes what goes wrong with them. */
  watch<Result>(calls: () => Result): Result {
    const { handle } = this;
    handle.pushErrorScope("validation");
    handle.pushErrorScope("internal");
    handle.pushErrorScope("out-of-memory");
    try {
      return calls();
    } finally {
      // A failed allocation also makes later calls invalid, so it comes first.
      const explanations = [outOfMemory, refused, refused];
      const errors = Promise.all(explanations.map(() => handle.popErrorScope()));
      this.verdicts = Promise.all([errors, this.verdicts]).then(
        ([found]) => {
          for (const [n, error] of found.entries()) if (error) this.fail(explanations[n](error));
        },
        (cause) => this.fail(lost(cause)),
      );
    }
  }

  /** The result of some work, once all calls so far are known to have succeeded. */
  async outcome<Result>(work: Promise<Result>, explain = lost): Promise<Result> {
    const [result] = await Promise.allSettled([work, this.verdicts]);
    if (result.status === "rejected") this.fail(explain(result.reason));
    this.check();
    return work;
  }

  /** To be called within `watch`. */
  buffer(label: string, words: number, usage: number): GPUBuffer {
    return this.handle.createBuffer({ label, size: wordBytes * Math.max(words, 1), usage });
  }

  destroy(): void {
    this.failure = new Error("The program has been disposed of.");
    this.handle.destroy();
  }

  private fail(error: GpuError): void {
    this.failure ??= error;
  }
}
