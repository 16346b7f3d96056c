import { FormatError } from "../format-error.js";
import { isDateOrClock, isMissing, isNumber, namesTime } from "./cells.js";
import { BLANKS, type Line, mostCommon, splitCells, splitLines } from "./rows.js";

export interface Row extends Line {
  readonly cells: readonly string[];
}

export interface Table {
  readonly file: string;
  readonly separator: string;
  /** The rows above the data that have a cell for each column, nearest first: units, names, groups. */
  readonly headers: readonly Row[];
  readonly rows: readonly Row[];
  /** How many cells most rows have, and how many of those lead up to their last number. */
  readonly width: number;
  readonly numericWidth: number;
}

const HEADER_ROWS = 3;

/** Splits text into cells, and tells the data from what stands above it. */
export function readTable(text: string, file: string): Table {
  const { lines, separator } = splitLines(text);
  const all = lines.map((line) => ({ ...line, cells: splitCells(line.text, separator) }));
  const content = all.filter((row) => !row.isComment);
  const start = firstDataRow(content);
  if (start < 0) {
    const remedy = "Give one row for each time: the time in seconds, then the value.";
    throw new FormatError(file, all.at(-1)?.line ?? 1, "there are no rows of numbers", remedy);
  }
  const rows = withoutPadding(content.slice(start), content[start - 1], separator);
  const width = mostCommon(rows.map(({ cells }) => cells.length)) ?? 0;
  const numericWidth = mostCommon(rows.map(widthOfNumbers)) ?? 0;
  const above = all.filter((row) => row.line < rows[0].line).reverse();
  const headers = [...above.filter((row) => !row.isComment), ...above.filter((row) => row.isComment)]
    .slice(0, HEADER_ROWS)
    .flatMap((row) => asHeader(row, separator, width, numericWidth) ?? []);
  return { file, separator, headers, rows, width, numericWidth };
}

export function widthOfNumbers({ cells }: Row): number {
  return cells.findLastIndex(isNumber) + 1;
}

/**
 * The data start at the first sound row, or earlier if rows above it look like damaged data: those are kept,
 * so that they are reported and not dropped as titles.
 */
function firstDataRow(rows: readonly Row[]): number {
  let start = rows.findIndex(({ cells }) => isNumber(cells[0]) && isNumber(cells[1]));
  if (start < 0) start = rows.findLastIndex((row) => resemblesData(row, Infinity));
  if (start < 0) return start;
  const width = rows[start].cells.length;
  const header = rows.slice(0, start).findLastIndex(({ cells }) => cells.length > 1 && namesTime(cells[0]));
  const earliest = rows.findIndex(
    (row, index) => index > header && (header >= 0 || isNumber(row.cells[0])) && resemblesData(row, width),
  );
  if (earliest >= 0) start = Math.min(start, earliest);
  while (start > 0 && resemblesData(rows[start - 1], width)) start--;
  return start;
}

function resemblesData({ cells, text }: Row, width: number): boolean {
  if (namesTime(cells[0]) || /\p{L}\s*[:=]$/u.test(cells[0])) return false;
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  if (words >= 2 && (cells.length > width || cells.length === 1 || /\p{L}{2} \p{L}{2}/u.test(cells[0])))
    return false;
  if (cells.length === 1) return words === 0 && /\d/.test(text);
  if (/^\W*\d/.test(cells[0]) || isDateOrClock(cells[0])) return true;
  return cells.some((cell) => isNumber(cell) || isMissing(cell) || /^.?\d*[.,]\d+.?$/.test(cell));
}

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** Extra tabs only align the columns if every row still has a value under each name. */
function withoutPadding(rows: Row[], header: Row | undefined, separator: string): Row[] {
  if (separator !== "\t" || !header || !namesTime(filled(header)[0] ?? "")) return rows;
  const names = filled(header).length;
  const isPadded = rows.every((row) => filled(row).length === names);
  return isPadded ? rows.map((row) => ({ ...row, cells: filled(row) })) : rows;
}

function asHeader(row: Row, separator: string, width: number, numericWidth: number): Row | undefined {
  const fits = (cells: readonly string[]): boolean =>
    cells.length >= Math.max(2, numericWidth) && cells.length <= width;
  if (separator !== BLANKS && separator !== "\t") return row.cells.length > 1 ? row : undefined;
  // Names may hold spaces, and are often aligned in another way than the numbers.
  const text = row.text.trim();
  const cells = [
    row.cells,
    text.split(/\s{2,}|\t/),
    text.split(/\s+(?![\s([])/),
    splitCells(text, BLANKS),
    splitCells(text, ","),
  ].find(fits);
  if (cells) return { ...row, cells };
  return separator === "\t" && row.cells.length > width ? row : undefined;
}
