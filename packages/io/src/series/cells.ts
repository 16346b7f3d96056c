import { parseDecimal } from "../text/word-scanner.js";

export type DecimalMark = "." | ",";

/** Numbers with thousands separators, for each decimal mark. */
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,'’ \u00a0\u2009\u202f])\d{3}(\1\d{3})*(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.'’ \u00a0\u2009\u202f])\d{3}(\1\d{3})*(,\d+)?$/,
};

/** The usual number, which cannot have thousands separators. */
const PLAIN = /^-?(\d+|(0|\d{4,})\.\d+|\d+\.(\d\d?|\d{4,}))$/;

const SPREADSHEET_ERROR = /^#(n\/?[av]\b|[\p{L}/0]+[!?]|##+\s*[,;\t]\s*[-\d#])/iu;
const MISSING = /^([+-]?(nan|inf|infinity|∞)|n\/?a|null|none|#{3,})$/i;
const DATE_OR_CLOCK =
  /\d:\d\d|^\d{1,4}([-/.])\d{1,2}\1\d{1,4}|^\d{1,2}\/\d|^\d{4}-\d\d$|^\d{8}T\d|^(\d+\W*)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W+\d/i;

/** The cell's value if `mark` is the decimal mark; NaN if it cannot be read that way. */
export function readNumber(cell: string, mark: DecimalMark): number {
  if (PLAIN.test(cell)) return mark === "," && cell.includes(".") ? NaN : Number(cell);
  const text = cell.replace(/[−–]/g, "-");
  const group = GROUPED[mark].exec(text);
  const plain = group ? text.replaceAll(group[1], "") : text;
  if (mark === ".") return parseDecimal(plain);
  return /\.|,(?!\d)|(?<!\d),/.test(plain) ? NaN : parseDecimal(plain.replace(",", "."));
}

export function isNumber(cell: string | undefined): boolean {
  if (cell === undefined) return false;
  return !Number.isNaN(readNumber(cell, ".")) || !Number.isNaN(readNumber(cell, ","));
}

export function startsWithSpreadsheetError(text: string): boolean {
  return SPREADSHEET_ERROR.test(text);
}

/** Whether a cell holds what programs write in place of a number. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell) || startsWithSpreadsheetError(cell);
}

export function isDateOrClock(cell: string): boolean {
  return DATE_OR_CLOCK.test(cell);
}
