/** A failure of a run that its message explains in full. */
export class RunError extends Error {
  override readonly name: string = "RunError";
}

/** A file could not be written, as on a full disk. The run can be resumed from its last checkpoint. */
export class OutputError extends RunError {
  override readonly name = "OutputError";

  constructor(path: string, reason: string, options?: ErrorOptions) {
    super(
      `cannot write ${path}: ${reason}.\nFree some space there, or choose another folder with --out.`,
      options,
    );
  }
}

/** Whether the flow in memory went with a GPU or a thread. By name, so that neither runtime need be loaded. */
export function isLoss(error: unknown): error is Error {
  return (
    error instanceof Error && (error.name === "GpuError" || /^Worker thread \d+ failed/.test(error.message))
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
