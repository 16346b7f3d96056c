import { FormatError } from "@shoal/io";
import { decodeText, nearestName } from "@shoal/io/internal";
import Papa from "papaparse";

const CASES = ["vortex", "thacker", "monai"] as const;

/** One run of another solver. */
export interface Peer {
  readonly solver: string;
  readonly case: (typeof CASES)[number];
  readonly cells: number;
  /** As the study of that case defines it. */
  readonly error: number;
  /** For Monai, in mm. */
  readonly runup?: number;
  readonly seconds: number;
  /** Whether it was timed on this machine, in the same sitting. */
  readonly isSideBySide: boolean;
}

const COLUMNS = ["solver", "case", "cells", "error", "seconds", "side by side"];
const LAYOUT = `Start with the header ${COLUMNS.join(",")}, and add runup for monai.`;
const ANSWERS = new Map(
  Object.entries({ yes: true, true: true, 1: true, no: false, false: false, 0: false }),
);
const DECIMAL = /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = /^\d{1,3}([,.' ])\d{3}(\1\d{3})*$/;

const tidy = (cell: string): string => cell.replace(/[\s\p{Cc}]+/gu, " ").trim();
const columnName = (cell: string): string =>
  cell
    .replace(/ ?[([].*/, "")
    .replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase();

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Without blank lines and comments. The header shows the separator. */
function rowsOf(text: string, file: string): { rows: Row[]; separator: string } {
  const lines = text
    .split("\n")
    .map((content, n) => ({ content, line: n + 1 }))
    .filter(({ content }) => /[^\s,;]/.test(content) && !/^\s*"?(#|sep=)/.test(content));
  const separator = /[,;\t]/.exec(lines[0]?.content ?? "")?.[0] ?? ",";
  const rows = lines.map(({ content, line }) => {
    const { data, errors } = Papa.parse<string[]>(content.trimEnd(), { delimiter: separator });
    if (errors.length > 0)
      throw new FormatError(file, line, "its quotes do not pair up", "Keep each run on one line.");
    return { line, cells: data[0].map(tidy) };
  });
  return { rows, separator };
}

function peerOf({ line, cells }: Row, names: readonly string[], separator: string, file: string): Peer {
  const cell = (name: string): string => cells[names.indexOf(name)] ?? "";
  const refuse = (name: string, remedy: string): never => {
    const given = cell(name) === "" ? "empty" : JSON.stringify(cell(name).slice(0, 40));
    throw new FormatError(file, line, `"${name}" is ${given}`, remedy);
  };
  const positive = (
    name: string,
    text = separator === "," ? cell(name) : cell(name).replace(",", "."),
  ): number =>
    DECIMAL.test(text) && Number(text) > 0 && Number(text) < Infinity
      ? Number(text)
      : refuse(name, "Give a number above 0.");

  if (cells.slice(names.length).some(Boolean)) {
    const problem = `it has ${cells.length} cells, and the header ${names.length}`;
    throw new FormatError(file, line, problem, `Put quotes around a cell that holds "${separator}".`);
  }
  const name = cell("case").toLowerCase();
  const nearest = nearestName(name, CASES);
  const study =
    CASES.find((each) => each === name) ??
    refuse("case", nearest ? `Did you mean "${nearest}"?` : `Give one of ${CASES.join(", ")}.`);
  return {
    solver: cell("solver") || refuse("solver", "Name the solver."),
    case: study,
    cells: positive("cells", GROUPED.test(cell("cells")) ? cell("cells").replace(/\D/g, "") : undefined),
    error: positive("error"),
    ...(study === "monai" && { runup: positive("runup") }),
    seconds: positive("seconds"),
    isSideBySide:
      ANSWERS.get(cell("side by side").toLowerCase()) ?? refuse("side by side", "Give yes or no."),
  };
}

/** Reads a CSV file of other solvers' runs. Bad input is a `FormatError`. */
export function readPeers(bytes: Uint8Array, file: string): Peer[] {
  const { rows, separator } = rowsOf(decodeText(bytes), file);
  const [header, ...runs] = rows;
  const names = header?.cells.map(columnName) ?? [];
  for (const name of [...COLUMNS, "runup"]) {
    const count = names.filter((each) => each === name).length;
    if (count > 1 || (count === 0 && name !== "runup"))
      throw new FormatError(file, header?.line, `there are ${count || "no"} columns named "${name}"`, LAYOUT);
  }
  if (runs.length === 0) throw new FormatError(file, undefined, "it has no runs", "Add a row for each.");
  return runs.map((row) => peerOf(row, names, separator, file));
}
