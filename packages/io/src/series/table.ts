import { FormatError } from "../format-error.js";
import type { Axis } from "./axis.js";
import { isDateOrClock, isMissing, isNumber } from "./cells.js";
import { BLANKS, type Line, mostCommon, splitCells, splitLines } from "./rows.js";

export interface Row extends Line {
  readonly cells: readonly string[];
}

export interface Table {
  readonly file: string;
  readonly axis: Axis;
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
export function readTable(text: string, file: string, axis: Axis): Table {
  const { lines, separator } = splitLines(text);
  const all = lines.map(({ line, text, isComment }) => ({
    line,
    text,
    isComment,
    cells: splitCells(text, separator),
  }));
  const content = all.filter((row) => !row.isComment);
  const start = firstDataRow(content, axis);
  if (start < 0) {
    const remedy = `Give one row for each ${axis.noun}: the ${axis.noun} in ${axis.unit}, then the value.`;
    throw new FormatError(file, all.at(-1)?.line ?? 1, "there are no rows of numbers", remedy);
  }
  const rows = withoutPadding(content.slice(start), content[start - 1], separator, axis);
  const width = mostCommon(rows.map(({ cells }) => cells.length)) ?? 0;
  const numericWidth = mostCommon(rows.map(widthOfNumbers)) ?? 0;
  if (start > 0) refuseJoinedRow(content[start - 1], width, file);
  const above = all.filter((row) => row.line < rows[0].line).reverse();
  const headers = [...above.filter((row) => !row.isComment), ...above.filter((row) => row.isComment)]
    .slice(0, HEADER_ROWS)
    .flatMap((row) => asHeader(row, separator, width, numericWidth) ?? []);
  return { file, axis, separator, headers, rows, width, numericWidth };
}

export function widthOfNumbers({ cells }: Row): number {
  return cells.findLastIndex(isNumber) + 1;
}

/**
 * The data start at the first sound row, or earlier if rows above it look like damaged data: those are kept,
 * so that they are reported and not dropped as titles.
 */
function firstDataRow(rows: readonly Row[], axis: Axis): number {
  const resemblesData = (row: Row): boolean => !isAxisHeader(row, axis) && holdsNumbers(row);
  let start = rows.findIndex(({ cells }) => isNumber(cells[0]) && isNumber(cells[1]));
  if (start < 0) start = rows.findLastIndex(resemblesData);
  if (start < 0) return start;
  const above = rows.slice(0, start);
  const header = above.findLastIndex((row) => isAxisHeader(row, axis));
  // Only units and rules belong between the header and the data; titles stand above it.
  const isData = (row: Row, index: number): boolean =>
    header >= 0
      ? index > header && (resemblesData(row) || (row.cells.length === 1 && /[\p{L}\d?]/u.test(row.text)))
      : resemblesData(row) && !isTitle(row, rows[start].cells.length);
  const earliest = above.findIndex(
    (row, index) => (header >= 0 || isNumber(row.cells[0])) && isData(row, index),
  );
  if (earliest >= 0) start = earliest;
  while (start > 0 && isData(rows[start - 1], start - 1)) start--;
  return start;
}

/** Gauges may be named by numbers, but a lone "t" or "s" before numbers could be a damaged time. */
function isAxisHeader({ cells }: Row, axis: Axis): boolean {
  return cells.length > 1 && axis.likelyName.test(cells[0]) && (cells[0].length > 2 || !cells.some(isNumber));
}

function isTitle({ cells, text }: Row, width: number): boolean {
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  return (
    /\p{L}{2}\s*[:=]$/u.test(cells[0]) ||
    (cells.length === 1 && words > 0) ||
    (cells.length > width && words > 1)
  );
}

function holdsNumbers({ cells }: Row): boolean {
  if (/^\W*\d/.test(cells[0]) || isDateOrClock(cells[0])) return true;
  return cells.some(
    (cell) => isNumber(cell) || isMissing(cell) || (/\d[.,]\d+.?$/.test(cell) && !/\p{L}{2}/u.test(cell)),
  );
}

/** With a line end lost, the first row of data would pass as the end of the header. */
function refuseJoinedRow({ cells, line }: Row, width: number, file: string): void {
  if (width < 2 || cells.length < 2 * width - 1) return;
  const [time, ...values] = cells.slice(-width);
  if (!/\d$/.test(time) || !values.every(isNumber)) return;
  const remedy = "Put the row on a line of its own. If it is not data, start the line with #.";
  throw new FormatError(file, line, "the line above the data ends in a row of numbers", remedy);
}

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** Extra tabs only align the columns if every row still has a value under each name. */
function withoutPadding(rows: Row[], header: Row | undefined, separator: string, axis: Axis): Row[] {
  if (separator !== "\t" || !header || !axis.likelyName.test(filled(header)[0] ?? "")) return rows;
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
    text.replace(/\s+/g, " ").split(/ (?![([])/),
    splitCells(text, BLANKS),
    splitCells(text, ","),
  ].find(fits);
  if (cells) return { ...row, cells };
  return separator === "\t" && row.cells.length > width ? row : undefined;
}
