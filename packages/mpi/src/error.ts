/** MPI cannot be used as this process was started. The message gives the cause and the remedy. */
export class MpiError extends Error {
  override readonly name = "MpiError";
}
