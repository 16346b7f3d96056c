import { csvLine } from "@shoal/io";
import { numberLine } from "./growing-table.js";

/** Columns of equal length, by name and in order. */
export type Columns = Readonly<Record<string, Float64Array>>;

const ROWS_PER_WRITE = 4096;

/** A row for each node, in pieces: the whole text may be longer than a string can be. */
export function* nodeTable(
  columns: Columns,
  names: readonly string[] = Object.keys(columns),
): Generator<string> {
  let piece = csvLine(names);
  for (let node = 0; node < columns.x.length; node++) {
    piece += numberLine(names.map((name) => columns[name][node]));
    if (node % ROWS_PER_WRITE === 0) {
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
