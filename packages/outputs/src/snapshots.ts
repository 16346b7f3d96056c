import { CaseError } from "@shoal/case";
import { type Frame, ProblemError, type Sites } from "@shoal/dg";
import { FormatError } from "@shoal/io";
import { mostUgridElements, mostVtuElements, resumePvd, resumeUgrid } from "@shoal/io/internal/results";
import {
  createPvd,
  createUgrid,
  type PvdWriter,
  type SnapshotLayout,
  type SnapshotPiece,
  type SnapshotPieces,
  writeVtu,
} from "@shoal/io/results";
import type { Folder } from "./folder.js";
import { FILES, vtuFile } from "./names.js";
import type { Run } from "./run.js";
import { equispacedSites, meshPiece, snapshotLayout, withFlow } from "./snapshot-layout.js";

export interface SnapshotMarks {
  /** The time of the last snapshot in each format. */
  readonly lastTimes: Readonly<Partial<Record<"ugrid" | "vtu", number>>>;
  readonly vtuFiles: number;
}

interface Stream {
  readonly lastTime: number | undefined;
  append(time: number, pieces: SnapshotPieces): Promise<void>;
}

interface MeshPart {
  readonly sites: Sites;
  readonly piece: SnapshotPiece;
}

/** Finding sites and their beds costs more than reading them, so this many pieces are kept: about 50 MB. */
const KEPT_PIECES = 16;

export const NO_SNAPSHOTS: SnapshotMarks = { lastTimes: {}, vtuFiles: 0 };

export function changedFile(folder: Folder, name: string, problem: string): CaseError {
  const remedy = "Put back the file that the run wrote, or move it away to go on without its earlier part";
  return new CaseError({ file: folder.pathOf(name) }, problem, remedy);
}

/** Throws a `CaseError` if a format that the case asks for cannot hold its mesh. */
export function checkSnapshotLimits(run: Run): void {
  const formats = run.loaded.outputs.snapshots?.formats;
  if (!formats) return;
  const layout = snapshotLayout(run);
  const most = { ugrid: mostUgridElements(layout), vtu: mostVtuElements(layout) };
  const unfit = formats.find((format) => layout.elements > most[format]);
  if (!unfit) return;
  const [limit, elements] = [most[unfit], layout.elements].map((count) => count.toLocaleString("en-US"));
  const problem = `the format ${unfit} holds up to ${limit} elements of degree ${layout.degree}, and the mesh has ${elements}`;
  const remedy =
    layout.elements <= most.vtu
      ? "Set output.snapshots.formats to [vtu], or remove output.every"
      : "Remove output.every, or use a coarser mesh";
  throw run.loaded.locate(new ProblemError(["output", "every"], problem, remedy));
}

/** Writes each snapshot as it comes, and keeps none. */
export class Snapshots {
  private readonly streams = new Map<"ugrid" | "vtu", Stream>();
  private vtuFiles: number;
  private readonly finders: readonly (() => Sites)[];
  private readonly kept: MeshPart[] = [];
  private readonly layout: SnapshotLayout;

  constructor(
    private readonly run: Run,
    private readonly before: SnapshotMarks,
  ) {
    this.vtuFiles = before.vtuFiles;
    this.finders = equispacedSites(run);
    this.layout = snapshotLayout(run);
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
          ? resumeUgrid(file, name, this.layout, this.pieces(), until)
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
        format === "ugrid"
          ? await createUgrid(file, this.layout, this.pieces())
          : this.indexed(await createPvd(file));
      this.streams.set(format, stream);
    }
  }

  async add(frame: Frame): Promise<void> {
    const due = [...this.streams.values()].filter(({ lastTime = -Infinity }) => frame.time > lastTime);
    if (due.length === 0) return;
    // Each stream hands its pieces on to the next, so the flow is read once.
    const throughAll = due.reduce<SnapshotPieces>(
      (pieces, stream) => (handOn) =>
        stream.append(frame.time, (write) => pieces((piece) => write(piece).then(() => handOn(piece)))),
      this.pieces(frame),
    );
    await throughAll(async () => {});
  }

  /** A format that is no longer asked for keeps its mark. */
  marks(): SnapshotMarks {
    const latest = [...this.streams].map(([format, { lastTime }]) => [format, lastTime]);
    return {
      lastTimes: { ...this.before.lastTimes, ...Object.fromEntries(latest) },
      vtuFiles: this.vtuFiles,
    };
  }

  /** Without a frame, they have only what never changes. */
  private pieces(frame?: Frame): SnapshotPieces {
    return async (take) => {
      for (let n = 0; n < this.finders.length; n++) {
        const { sites, piece } = this.meshPart(n);
        await take(frame ? withFlow(piece, await frame.read(sites)) : piece);
      }
    };
  }

  private meshPart(n: number): MeshPart {
    if (this.kept[n]) return this.kept[n];
    const sites = this.finders[n]();
    const part = { sites, piece: meshPiece(this.run, sites) };
    if (n < KEPT_PIECES) this.kept[n] = part;
    return part;
  }

  private indexed(index: PvdWriter): Stream {
    return {
      get lastTime() {
        return index.lastTime;
      },
      append: async (time, pieces) => {
        const name = vtuFile(this.vtuFiles);
        await this.run.folder.put(name, (sink) => writeVtu(sink, this.layout, time, pieces));
        await index.append(time, name);
        this.vtuFiles++;
      },
    };
  }
}
