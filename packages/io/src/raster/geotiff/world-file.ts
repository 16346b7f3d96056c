import { decodeText } from "../../text/decode.js";
import { parseDecimal } from "../../text/word-scanner.js";

const LONGEST = 4096;

/** The map from a cell's column and line to its centre, in the order of a GeoTIFF's matrix. Undefined if it is damaged. */
export function readWorldFile(bytes: Uint8Array): number[] | undefined {
  const words = bytes.length > LONGEST ? [] : decodeText(bytes).trim().split(/\s+/);
  const numbers = words.map((word) => parseDecimal(word.replace(",", ".")));
  const isWhole = numbers.length === 6 && numbers.every(Number.isFinite);
  return isWhole ? [0, 2, 4, 1, 3, 5].map((at) => numbers[at]) : undefined;
}
