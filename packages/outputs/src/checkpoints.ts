import { CaseError } from "@shoal/case";
import type { LongArray, SavedRun } from "@shoal/dg";
import type { ByteSource } from "@shoal/io";
import {
  CHECKPOINT_FILES,
  CheckpointError,
  readCheckpoint,
  writeCheckpoint,
} from "@shoal/io/internal/results";
import type { AnimationMark } from "./animation.js";
import type { Folder, Standing } from "./folder.js";
import type { SnapshotMarks } from "./snapshots.js";
import type { TableMarks } from "./time-tables.js";

/** What a checkpoint knows of the outputs so far. The names are a part of the stored format. */
export interface OutputMarks {
  readonly tables: TableMarks;
  readonly snapshots: SnapshotMarks;
  readonly animation?: AnimationMark;
  /** What earlier parts of the run found missing. */
  readonly warnings: readonly string[];
}

/** A checkpoint is a saved run with more in it, so it also serves as another run's start. */
export interface RunCheckpoint<Values extends Float64Array | LongArray = LongArray> extends SavedRun<Values> {
  readonly header: SavedRun["header"] & { readonly isFinished: boolean; readonly outputs: OutputMarks };
}

export const FRAMES_ARRAY = "report.frames";

export function putCheckpoint(
  folder: Folder,
  checkpoint: RunCheckpoint<Float64Array | LongArray>,
): Promise<void> {
  const [latest, previous] = CHECKPOINT_FILES;
  return folder.put(latest, (sink) => writeCheckpoint(sink, checkpoint), previous);
}

/** A checkpoint's arrays are read long after it was found, and a folder keeps no file open for that. */
async function reopening(folder: Folder, name: string): Promise<ByteSource> {
  return {
    size: await folder.read(name, async ({ size }) => size),
    read: (offset, length) => folder.read(name, async (file) => file.read(offset, length)),
  };
}

export interface Search {
  readonly found?: { readonly name: string; readonly checkpoint: RunCheckpoint };
  /** Newer than the one found. */
  readonly torn: readonly CheckpointError[];
}

/** Finds the newest whole checkpoint. One of a newer format is a `CaseError`. */
export async function newestCheckpoint(
  folder: Folder,
  files: ReadonlyMap<string, Standing>,
): Promise<Search> {
  const torn: CheckpointError[] = [];
  for (const name of CHECKPOINT_FILES.filter((each) => files.has(each))) {
    const path = folder.pathOf(name);
    try {
      const checkpoint = (await readCheckpoint(await reopening(folder, name), path)) as RunCheckpoint;
      if (checkpoint.header?.version !== 1 || !checkpoint.header.outputs)
        throw new CheckpointError(
          "newer-version",
          path,
          "this release cannot read what the checkpoint holds",
        );
      return { found: { name, checkpoint }, torn };
    } catch (error) {
      if (!(error instanceof CheckpointError)) throw error;
      if (error.kind === "newer-version") throw new CaseError({ file: path }, error.problem, error.remedy);
      torn.push(error);
    }
  }
  return { torn };
}
