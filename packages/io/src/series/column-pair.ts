import { FormatError, quoted } from "../format-error.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { decodeText } from "../text/decode.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import type { Axis } from "./axis.js";
import { isDateOrClock } from "./cells.js";
import { checkFirstColumn, valueColumn } from "./columns.js";
import { findHabits, type Habits, possibleValues } from "./decimal-mark.js";
import { type Row, readTable, type Table, widthOfNumbers } from "./table.js";

/** The first column of a table and one other. */
export interface ColumnPair {
  readonly positions: Float64Array;
  readonly values: Float64Array;
  /** Each row's line in the file, from 1. */
  readonly lines: Int32Array;
  /** The header cells above the first column. */
  readonly headers: readonly string[];
}

/** For `readSurvey`, and a part of `SeriesOptions`. */
export interface TableOptions {
  /** The values' column: its position from 1, or its name in the header. The default is the first after the time or station. */
  readonly column?: number | string;
}

const LARGEST_MEGABYTES = 100;
const MOST_LINES = 2_000_000;
const OR_COMMENT = " If this line is not data, start it with #.";

export function readColumnPair(text: string, name: string, axis: Axis, options: TableOptions): ColumnPair {
  const table = readTable(text, name, axis);
  refuseDate(table, table.rows[0]);
  checkFirstColumn(table);
  const column = valueColumn(table, options.column ?? (axis.columns ?? 1) + 1);
  const pair = readRows(table, column);
  refuseCutNumber(table, column, text);
  return pair;
}

export function tableText(bytes: Uint8Array, file: string): string {
  refuseForeignFormat(bytes, file, "a text table", "Save the table as CSV or plain text.");
  if (bytes.length <= LARGEST_MEGABYTES * 1e6) {
    const text = decodeText(bytes);
    if (text.trimEnd().split("\n", MOST_LINES + 1).length <= MOST_LINES) return text;
  }
  const problem = `the file is over the limit for a table, ${LARGEST_MEGABYTES} MB or ${MOST_LINES} lines`;
  throw new FormatError(file, undefined, problem, "Keep only the rows and the columns that are needed.");
}

function readRows(table: Table, column: number): ColumnPair {
  const { rows, file, axis } = table;
  const lines = Int32Array.from(rows, (row) => row.line);
  const habits = findHabits(table, column);
  const positions = new Float64Array(rows.length);
  const values = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    refuseDate(table, row);
    positions[index] = readCell(table, row, 0, habits);
    checkWidth(table, row);
    values[index] = readCell(table, row, column, habits);
    if (index > 0) axis.checkOrder(file, positions, lines, index);
  });
  const headers = table.headers.flatMap(({ cells }) => cells.slice(0, axis.columns ?? 1));
  return { positions, values, lines, headers };
}

function refuseDate({ file, axis }: Table, { cells, line }: Row): void {
  if (!isDateOrClock(cells[0])) return;
  throw new FormatError(file, line, `the ${axis.noun} ${quoted(cells[0])} ${axis.strayDate}`, axis.give);
}

/** A lost or extra cell shifts the others, so even a row that has the wanted column cannot be trusted. */
function checkWidth({ file, separator, headers, rows, width, numericWidth }: Table, row: Row): void {
  if (row.cells.length < numericWidth) {
    const problem = `the row is cut short: it has ${row.cells.length} of ${numericWidth} columns`;
    throw new FormatError(
      file,
      row.line,
      problem,
      `Complete the row or remove it.${row === rows[0] ? OR_COMMENT : ""}`,
    );
  }
  const numbers = widthOfNumbers(row);
  const header = separator === "," ? headers.find(({ isComment }) => !isComment) : undefined;
  const named = header?.cells.length ?? Infinity;
  if (numbers > named || (row.cells.length > width && numbers > numericWidth)) {
    const expected =
      numbers > named ? `the header on line ${header?.line} has ${named}` : `others have ${numericWidth}`;
    const remedy = "Give every row the same columns, with decimal points and no thousands separators.";
    throw new FormatError(file, row.line, `the row has ${numbers} columns, but ${expected}`, remedy);
  }
}

function readCell({ file, rows, axis }: Table, row: Row, column: number, habits: Habits): number {
  const cell = row.cells[column] ?? "";
  const values = possibleValues(cell, habits);
  if (values.length === 1) return values[0];
  const what = column === 0 ? `the ${axis.noun}` : `the value in column ${column + 1}`;
  if (values.length === 2) {
    const [small, large] = values.sort((a, b) => Math.abs(a) - Math.abs(b));
    const remedy = `Write ${large} without a separator, or ${cell}0 for the decimal.`;
    throw new FormatError(file, row.line, `${what}, ${quoted(cell)}, could be ${small} or ${large}`, remedy);
  }
  const problem = cell === "" ? `${what} is missing` : `${what}, ${quoted(cell)}, is not a finite number`;
  const atEdge = row === rows[0] || row === rows.at(-1);
  throw new FormatError(
    file,
    row.line,
    problem,
    `Write a plain number, or remove the row.${atEdge ? OR_COMMENT : ""}`,
  );
}

function refuseCutNumber({ file, rows }: Table, column: number, text: string): void {
  const earlier = rows.slice(-NUMBERS_TO_COMPARE, -1).map(({ cells }) => cells[column]);
  const { cells, line } = rows[rows.length - 1];
  if (column === cells.length - 1 && text.endsWith(cells[column]) && looksCut(cells[column], earlier)) {
    throw cutNumberError(file, line, cells[column]);
  }
}
