import { FormatError } from "../../format-error.js";
import { decodeText } from "../../text/decode.js";
import { parseDecimal } from "../../text/word-scanner.js";

const LONGEST = 4096;

/** The map from a cell's column and line to its centre, in the order of a GeoTIFF's matrix. */
export function readWorldFile(bytes: Uint8Array, file: string): number[] {
  const words = bytes.length > LONGEST ? [] : decodeText(bytes).trim().split(/\s+/);
  const numbers = words.map((word) => parseDecimal(word.replace(",", ".")));
  if (numbers.length === 6 && numbers.every(Number.isFinite))
    return [0, 2, 4, 1, 3, 5].map((at) => numbers[at]);
  const remedy =
    "Give one number a line: the cell's width, 0, 0, minus its height, and x and y of the first centre.";
  throw new FormatError(file, undefined, "its world file does not hold six numbers", remedy);
}
