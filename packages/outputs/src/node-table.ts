import { csvLine } from "@shoal/io/internal";
import { numberLine } from "./growing-table.js";
import type { Columns } from "./pieces.js";

const ROWS_PER_WRITE = 4096;

/** A row for each node, in pieces: the whole text may be longer than a string can be. */
export async function* nodeTable(
  pieces: Iterable<Columns> | AsyncIterable<Columns>,
  names?: readonly string[],
): AsyncGenerator<string> {
  let header: readonly string[] | undefined;
  for await (const columns of pieces) {
    let text = header ? "" : csvLine(names ?? Object.keys(columns));
    header ??= names ?? Object.keys(columns);
    for (let node = 0; node < columns.x.length; node++) {
      text += numberLine(header.map((name) => columns[name][node]));
      if ((node + 1) % ROWS_PER_WRITE > 0) continue;
      yield text;
      text = "";
    }
    yield text;
  }
}
