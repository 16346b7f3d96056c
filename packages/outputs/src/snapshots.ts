import { CaseError } from "@shoal/case";
import type { Frame } from "@shoal/dg";
import { FormatError } from "@shoal/io";
import {
  createPvd,
  createUgrid,
  resumePvd,
  resumeUgrid,
  type SnapshotLayout,
  type SnapshotValues,
  writeVtu,
} from "@shoal/io/results";
import type { Folder } from "./folder.js";
import { FILES, vtuFile } from "./names.js";
import type { Run } from "./run.js";
import { equispacedSites, snapshotLayout, snapshotValues } from "./snapshot-layout.js";

export interface SnapshotMarks {
  /** The time of the last snapshot in each format. */
  readonly lastTimes: Readonly<Partial<Record<"ugrid" | "vtu", number>>>;
  readonly vtuFiles: number;
}

interface Stream {
  readonly lastTime: number | undefined;
  append(time: number, values: SnapshotValues): Promise<void>;
}

export const NO_SNAPSHOTS: SnapshotMarks = { lastTimes: {}, vtuFiles: 0 };

export function changedFile(folder: Folder, name: string, problem: string): CaseError {
  const remedy = "Put back the file that the run wrote, or move it away to go on without its earlier part";
  return new CaseError({ file: folder.pathOf(name) }, problem, remedy);
}

/** Writes each snapshot as it comes, and keeps none. */
export class Snapshots {
  private readonly streams = new Map<"ugrid" | "vtu", Stream>();
  private vtuFiles: number;
  private readonly sites;
  private readonly layout: SnapshotLayout;

  constructor(
    private readonly run: Run,
    private readonly before: SnapshotMarks,
  ) {
    this.vtuFiles = before.vtuFiles;
    this.sites = equispacedSites(run);
    this.layout = snapshotLayout(run, this.sites);
  }

  /** Cuts the files that have a mark back to it. A file that falls short of its mark is a `CaseError`. */
  async resume(): Promise<void> {
    const { folder, loaded } = this.run;
    for (const format of loaded.outputs.snapshots?.formats ?? []) {
      const [name, until] = [FILES[format], this.before.lastTimes[format]];
      if (until === undefined) continue;
      const file = await folder.open(name);
      const reopened =
        format === "ugrid"
          ? resumeUgrid(file, name, this.layout, until)
          : resumePvd(file, name, until).then(({ index }) => this.indexed(index));
      const stream = await reopened.catch((error) => {
        throw error instanceof FormatError ? changedFile(folder, name, error.problem) : error;
      });
      if (stream.lastTime !== until) throw changedFile(folder, name, `it lacks the snapshot at ${until} s`);
      this.streams.set(format, stream);
    }
  }

  /** Starts the other files. */
  async start(): Promise<void> {
    const { folder, loaded } = this.run;
    for (const format of loaded.outputs.snapshots?.formats ?? []) {
      if (this.streams.has(format)) continue;
      const file = await folder.open(FILES[format]);
      const stream =
        format === "ugrid" ? await createUgrid(file, this.layout) : this.indexed(await createPvd(file));
      this.streams.set(format, stream);
    }
  }

  async add(frame: Frame): Promise<void> {
    const due = [...this.streams.values()].filter(({ lastTime = -Infinity }) => frame.time > lastTime);
    if (due.length === 0) return;
    const values = snapshotValues(await frame.read(this.sites));
    for (const stream of due) await stream.append(frame.time, values);
  }

  /** A format that is no longer asked for keeps its mark. */
  marks(): SnapshotMarks {
    const latest = [...this.streams].map(([format, { lastTime }]) => [format, lastTime]);
    return {
      lastTimes: { ...this.before.lastTimes, ...Object.fromEntries(latest) },
      vtuFiles: this.vtuFiles,
    };
  }

  private indexed(index: Awaited<ReturnType<typeof createPvd>>): Stream {
    return {
      get lastTime() {
        return index.lastTime;
      },
      append: async (time, values) => {
        const name = vtuFile(this.vtuFiles);
        await this.run.folder.put(name, (sink) => writeVtu(sink, this.layout, time, values));
        await index.append(time, name);
        this.vtuFiles++;
      },
    };
  }
}
