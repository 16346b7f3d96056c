import type { LongArray, SavedRun } from "@shoal/dg";
import type { ByteSource } from "@shoal/io";
import type { Context } from "../context.js";
import { blaming, type Files, openFile } from "../files.js";
import { keysOf } from "../text/tree.js";
import { figure } from "../wording.js";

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
  const { CHECKPOINT_FILES, readCheckpoint } = await import("@shoal/io/internal/results");
  const file = from.endsWith(".checkpoint") ? from : `${from.replace(/[\\/]+$/, "")}/${CHECKPOINT_FILES[0]}`;
  const { header, arrays } = await blaming(context, PATH, async () =>
    readCheckpoint(await reopening(context.files, file), file),
  );
  const saved = header as SavedRun["header"] & { readonly isFinished: boolean };
  if (saved.version !== 1) {
    const problem = `${file} holds a saved run of version ${saved.version}, which this Shoal does not read`;
    throw source.error(PATH, problem, "Update Shoal to the release that wrote it");
  }
  const time = `t = ${figure(saved.time)} s`;
  if (saved.isFinished) context.notes.push(`The flow starts as ${from} left it at ${time}.`);
  else context.warnings.push(source.remark(PATH, `that run did not finish; its state at ${time} is used.`));
  const placed = Object.entries(arrays).map(([name, { length, read }]): [string, LongArray] => [
    name,
    { length, read: (...range) => blaming(context, PATH, () => read(...range)) },
  ]);
  return { header: saved, arrays: Object.fromEntries(placed) };
}

/** The state is read when a simulation is made, and by then the case has closed its files. */
async function reopening(files: Files, name: string): Promise<ByteSource> {
  const first = await openFile(files, name);
  if (!first.close) return first;
  const { size } = first;
  first.close();
  return {
    size,
    async read(offset, length) {
      const file = await openFile(files, name);
      try {
        return await file.read(offset, length);
      } finally {
        file.close?.();
      }
    },
  };
}
