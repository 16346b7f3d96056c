import { FormatError, quoted } from "../format-error.js";

/** How many earlier numbers are worth comparing with the last. */
export const NUMBERS_TO_COMPARE = 200;

/**
 * Whether the number at the very end of a file has lost its last characters. That can be told only when the
 * numbers before it all end in one fixed pattern, too often for chance, and this one stops short of it.
 */
export function looksCut(last: string, earlier: readonly string[]): boolean {
  const patterns = new Set(earlier.map(ending));
  if (patterns.size !== 1) return false;
  const [pattern] = patterns;
  const enough = /[ed]/i.test(pattern) ? 2 : 30;
  return earlier.length >= enough && pattern !== ending(last) && pattern.startsWith(ending(last));
}

export function cutNumberError(file: string, line: number, last: string): FormatError {
  const problem = `the file seems to end in the middle of a number, ${quoted(last)}`;
  const remedy = "Export or copy it again. If that number is whole, add a line end after it.";
  return new FormatError(file, line, problem, remedy);
}

/** "-12.50e-03" ends in ".00e+00". */
function ending(number: string): string {
  return number
    .replace(/^[+\-−]?\d*/, "")
    .replace(/\d/g, "0")
    .replaceAll("-", "+");
}
