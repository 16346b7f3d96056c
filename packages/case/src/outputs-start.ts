import type { SavedRun } from "@shoal/dg";
import { memorySource } from "@shoal/io";
import type { Checkpoint } from "@shoal/io/results";
import { CaseError } from "./case-error.js";
import type { Context } from "./context.js";
import { figure } from "./figures.js";
import { keysOf } from "./tree.js";

const PATH = ["initial", "from"];

/** The last state of the run that `initial.from` names. */
export async function readStart(context: Context): Promise<SavedRun | undefined> {
  const { source } = context;
  const from = source.at(PATH)?.toString();
  if (from === undefined) return undefined;
  const other = keysOf(source.at(["initial"])).find((key) => key !== "from");
  if (other) {
    const problem = "the whole state comes from the run that initial.from names";
    throw source.error(["initial", other], problem, `Keep either from or ${other}`);
  }
  const { CHECKPOINT_FILES, CheckpointError, readCheckpoint } = await import("@shoal/io/results");
  const file = from.endsWith(".checkpoint") ? from : `${from.replace(/[\\/]+$/, "")}/${CHECKPOINT_FILES[0]}`;
  const read = async (): Promise<Checkpoint> =>
    readCheckpoint(memorySource(await context.files.readFile(file)), file);
  const { header, arrays } = await read().catch((error) => {
    if (error instanceof CaseError) throw source.error(PATH, error.problem, error.remedy);
    throw error instanceof CheckpointError
      ? source.error(PATH, `${file}: ${error.problem}`, error.remedy)
      : error;
  });
  const saved = header as SavedRun["header"] & { readonly isFinished: boolean };
  const time = `t = ${figure(saved.time)} s`;
  if (saved.isFinished) context.notes.push(`The flow starts as ${from} left it at ${time}.`);
  else context.warnings.push(source.remark(PATH, `that run did not finish; its state at ${time} is used.`));
  return { header: saved, arrays };
}
