/**
 * Before anything runs: `no-package`, `no-adapter`, and `beyond-limits` for kernels or data that the adapter cannot
 * take. Later: `allocation`, `device-lost`, and `driver` for anything else that WebGPU refuses.
 */
export type GpuFailure =
  "no-package" | "no-adapter" | "beyond-limits" | "allocation" | "device-lost" | "driver";

/** A failure of the GPU or of its set-up. Nothing falls back to the CPU. */
export class GpuError extends Error {
  override readonly name = "GpuError";

  constructor(
    readonly kind: GpuFailure,
    readonly problem: string,
    readonly remedy: string,
    options?: ErrorOptions,
  ) {
    super(`${problem} ${remedy}`, options);
  }
}

/** The first line of what a driver or loader says, to stand in a sentence. */
export function gist(cause: unknown): string {
  const message = (cause as { message?: string } | undefined)?.message ?? String(cause);
  return message.trim().split("\n")[0].replace(/\.$/, "");
}
