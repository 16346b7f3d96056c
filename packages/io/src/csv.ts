import { plainText } from "./results/text.js";

/**
 * One row of a CSV file, ending in a line feed. Numbers read back to the same value; text is quoted as in
 * RFC 4180, and gains a leading apostrophe where a spreadsheet would take it for a formula. Control characters
 * other than tabs and line ends become U+FFFD.
 */
export function csvLine(cells: readonly (string | number)[]): string {
  // Unquoted, a lone empty cell would be an empty line, which readers skip.
  if (cells.length === 1 && cells[0] === "") return '""\n';
  return `${cells.map((cell) => (typeof cell === "number" ? String(cell) : textCell(plainText(cell)))).join(",")}\n`;
}

function textCell(text: string): string {
  const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  // Spreadsheets in many countries split at semicolons and tabs too.
  return /[",;\t\r\n]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
