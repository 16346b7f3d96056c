/** A file that cannot be read: where, why, and what its owner can do about it. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  readonly file: string;
  /** Counted from 1; absent when the fault is the whole file's. */
  readonly line?: number;
  readonly problem: string;
  readonly remedy: string;

  constructor(file: string, line: number | undefined, problem: string, remedy: string) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${problem}. ${remedy}`);
    this.file = file;
    this.line = line;
    this.problem = problem;
    this.remedy = remedy;
  }
}

export const EXPORT_AGAIN = "Export or copy the file again.";

/** Text from a file, made short and harmless enough to print in a message. */
export function quoted(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${shown.replace(/\p{C}/gu, "\ufffd")}"`;
}
