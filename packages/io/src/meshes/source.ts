import { EXPORT_AGAIN, FormatError } from "../format-error.js";
import { MESH_LIMITS } from "./limits.js";

/** Makes the errors of one file. A place is a line in a text file, and an offset in a binary one. */
export class Source {
  constructor(
    readonly file: string,
    readonly binary = false,
  ) {}

  error(place: number | undefined, problem: string, remedy = EXPORT_AGAIN): FormatError {
    return this.binary && place !== undefined
      ? new FormatError(this.file, undefined, `at byte ${place}, ${problem}`, remedy)
      : new FormatError(this.file, place, problem, remedy);
  }

  checkLimit(place: number, count: number, what: Exclude<keyof typeof MESH_LIMITS, "bytes">): void {
    if (count <= MESH_LIMITS[what]) return;
    const problem = `the file has ${count} ${what} or more, and the limit is ${MESH_LIMITS[what]}`;
    throw this.error(place, problem, "Use a smaller or simpler mesh.");
  }

  /** Refuses a count that the rest of the file has no room for. */
  checkRoom(place: number, count: number, what: string, room: number): void {
    if (count > room)
      throw this.error(place, `the file announces ${count} ${what}, but ends too soon to hold them`);
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
