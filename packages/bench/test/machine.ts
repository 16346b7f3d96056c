import { cpuRuntime } from "@shoal/cpu";
import { fileShelf } from "@shoal/verify/node";
import { runStudy, studies } from "../src/internal/index.js";

export const machine = {
  host: "a test machine",
  runtime: cpuRuntime(),
  cpu: cpuRuntime,
  shelf: fileShelf(),
};

export const studyNamed = (name) => studies.find((study) => study.name === name);

/** A study at these sizes, with its tables as lists of rows by column. */
export async function measured(name, sizes, session = {}) {
  const outcome = await runStudy(
    { ...studyNamed(name), sizes: { quick: sizes } },
    { ...machine, ...session },
  );
  const records = (table) =>
    table?.rows.map((row) => Object.fromEntries(table.header.map((column, n) => [column, row[n]])));
  return { ...outcome, outcome, rows: records(outcome.table), peers: records(outcome.comparison) };
}
