import { FormatError, quoted } from "../format-error.js";
import { nearestName } from "../nearest-name.js";
import { isDateOrClock } from "./cells.js";
import type { Table } from "./table.js";

/** The position, from 0, of the column that holds the values. */
export function valueColumn(table: Table, column: number | string): number {
  const index = typeof column === "string" ? namedColumn(table, column) : column - 1;
  const { noun, columns = 1 } = table.axis;
  if (!Number.isInteger(index) || index < columns) {
    const problem = `column ${typeof column === "string" ? quoted(column) : column} cannot hold the values`;
    throw new FormatError(
      table.file,
      undefined,
      problem,
      `${columns === 1 ? "Column 1 is" : "Columns 1 and 2 are"} the ${noun}: choose column ${columns + 1} or a later one.`,
    );
  }
  if (table.rows.every(({ cells }) => index >= cells.length)) {
    const remedy =
      table.width > columns
        ? `Choose a column from ${columns + 1} to ${table.width}.`
        : `Give a ${table.axis.noun} and a value in each row, separated by a comma, semicolon, tab or space.`;
    throw new FormatError(table.file, table.rows[0].line, `the rows have no column ${index + 1}`, remedy);
  }
  return index;
}

function folded(name: string): string {
  return name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

function withoutUnit(name: string): string {
  return folded(name).replace(/ ?[([].*$/, "");
}

function namedColumn({ file, headers, rows }: Table, name: string): number {
  const matchers = [
    (cell: string): boolean => cell === name,
    (cell: string): boolean => folded(cell) === folded(name),
    (cell: string): boolean => withoutUnit(cell) === folded(name),
  ];
  for (const matches of matchers) {
    for (const { cells, line } of headers) {
      const found = cells.flatMap((cell, index) => (cell !== "" && matches(cell) ? [index] : []));
      if (found.length === 1) return found[0];
      if (found.length === 0) continue;
      const problem = `columns ${found.map((index) => index + 1).join(" and ")} are all named ${quoted(name)}`;
      throw new FormatError(file, line, problem, "Choose the column by its number.");
    }
  }
  const problem = `there is no column named ${quoted(name)}`;
  if (headers.length === 0) {
    const remedy = "Choose the column by its number, or add a header with one name for each column.";
    throw new FormatError(file, rows[0].line, problem, remedy);
  }
  const names = headers.flatMap(({ cells }) => cells.slice(1)).filter((cell) => cell !== "");
  const nearest = nearestName(name, [...names, ...names.map(withoutUnit)]);
  const remedy = nearest
    ? `Did you mean ${quoted(nearest)}?`
    : `Choose from ${names.slice(0, 12).map(quoted).join(", ")}.`;
  throw new FormatError(file, headers[0].line, problem, remedy);
}

/** Refuses a table whose own header says that the first column is not its axis, in the unit in force. */
export function checkFirstColumn({ file, axis, headers, numericWidth }: Table): void {
  const isAxis = (cell: string): boolean => axis.sureName.test(withoutUnit(cell));
  for (const { cells, line } of headers) {
    if (cells.length < numericWidth || (cells.some(isDateOrClock) && !/since/i.test(cells[0]))) continue;
    if (axis.otherUnit.test(cells[0])) {
      throw new FormatError(
        file,
        line,
        `the first column, ${quoted(cells[0])}, is not in ${axis.unit}`,
        axis.give,
      );
    }
    if (axis.likelyName.test(cells[0])) return;
    const position = cells.findIndex(isAxis);
    if (position > 0 && !axis.hint.test(cells[0])) {
      throw new FormatError(file, line, `the ${axis.noun} is in column ${position + 1}`, axis.give);
    }
  }
}
