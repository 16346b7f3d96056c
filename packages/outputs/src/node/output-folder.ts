import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { dirname, join, resolve } from "node:path";
import { CaseError } from "@shoal/case";
import { systemCause } from "@shoal/case/internal/node";
import type { ByteSource, Sink } from "@shoal/io/results";
import { OutputError, RunError } from "../errors.js";
import type { Folder, Standing } from "../folder.js";
import { SNAPSHOT_FOLDER } from "../names.js";
import { DiskFile, writing } from "./disk-file.js";
import { FileRecord } from "./file-record.js";
import { isClaim, lockFolder } from "./folder-lock.js";

const RECORD = "files.jsonl";
const DRAFT = ".shoal-draft";
const OUT_OF_SPACE = [constants.errno.ENOSPC, constants.errno.EDQUOT, constants.errno.EFBIG];

/** For `withOutputFolder`. */
export interface OutputFolderOptions {
  /** The paths that the case reads. A run never replaces them, even if an earlier run wrote them. */
  readonly inputs?: readonly string[];
}

/**
 * Makes a folder on disk if it is not there, and keeps other runs out of it during `use`.
 * @throws CaseError if it is in use, or cannot be written to.
 */
export async function withOutputFolder<Result>(
  path: string,
  use: (folder: Folder) => Promise<Result>,
  { inputs = [] }: OutputFolderOptions = {},
): Promise<Result> {
  let release: (() => void) | undefined;
  let folder: DiskFolder;
  try {
    makeFolder(resolve(path));
    release = await lockFolder(path);
    rmSync(join(path, DRAFT), { force: true });
    folder = new DiskFolder(path, inputs);
  } catch (error) {
    release?.();
    if (error instanceof CaseError) throw error;
    if (OUT_OF_SPACE.includes(-((error as NodeJS.ErrnoException).errno ?? 0)))
      throw new OutputError(path, systemCause(error), { cause: error });
    const problem = `cannot write to the output folder: ${systemCause(error)}`;
    throw new CaseError({ file: path }, problem, "Choose another folder with --out");
  }
  try {
    return await use(folder);
  } finally {
    folder.close();
    release();
  }
}

class DiskFolder implements Folder {
  private readonly record: FileRecord;
  private readonly growing = new Map<string, DiskFile>();

  constructor(
    private readonly path: string,
    private readonly inputs: readonly string[],
  ) {
    this.record = new FileRecord(this.pathOf(RECORD));
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Only what is found here can be listed, so no entry of the record reaches outside the folder. */
  list(): Map<string, Standing> {
    const inputs = new Set(this.inputs.flatMap(realPath));
    const names = readdirSync(this.path, { withFileTypes: true }).flatMap((entry) =>
      entry.name === SNAPSHOT_FOLDER && entry.isDirectory()
        ? readdirSync(this.pathOf(entry.name)).map((name) => `${entry.name}/${name}`)
        : entry.name,
    );
    const standing = (name: string): Standing =>
      realPath(this.pathOf(name)).some((path) => inputs.has(path))
        ? "input"
        : (this.standing(name) ?? "foreign");
    return new Map(
      names.filter((name) => name !== RECORD && !isClaim(name)).map((name) => [name, standing(name)]),
    );
  }

  async read<Result>(name: string, use: (file: ByteSource) => Promise<Result>): Promise<Result> {
    const file = new DiskFile(this.pathOf(name), "r");
    return use(file).finally(() => file.close());
  }

  open(name: string): DiskFile {
    this.adopt(name);
    const file = new DiskFile(this.pathOf(name), existsSync(this.pathOf(name)) ? "r+" : "wx+");
    this.growing.set(name, file);
    return file;
  }

  async put(name: string, write: (sink: Sink) => Promise<unknown>, keepAs?: string): Promise<void> {
    const [path, draft] = [this.pathOf(name), this.pathOf(DRAFT)];
    const file = new DiskFile(draft, "wx", path);
    try {
      // A draft has no readers, so one flush at the end will do.
      await write({
        write: (...part) => file.write(...part),
        truncate: (size) => file.truncate(size),
        flush() {},
      });
      file.flush();
      for (const target of keepAs ? [name, keepAs] : [name]) this.requireOwn(target);
      writing(path, () => {
        // A checkpoint has checksums of its own, and a torn one must still count as the run's.
        this.record.add(name, keepAs ? null : file.size);
        if (keepAs && existsSync(path)) {
          this.record.add(keepAs, null);
          renameSync(path, this.pathOf(keepAs));
        }
        makeFolder(resolve(dirname(path)));
        renameSync(draft, path);
      });
    } finally {
      file.close();
      rmSync(draft, { force: true });
    }
  }

  remove(name: string): void {
    this.requireOwn(name);
    writing(this.pathOf(name), () => {
      rmSync(this.pathOf(name), { force: true });
      this.record.remove(name);
    });
  }

  adopt(name: string): void {
    writing(this.record.path, () => this.record.add(name, null));
  }

  /** Notes the size that each growing file ended with. */
  close(): void {
    if (this.growing.size === 0) return;
    const draft = this.pathOf(DRAFT);
    try {
      for (const [name, file] of this.growing) {
        this.record.sizes.set(name, file.size);
        file.close();
      }
      writeFileSync(draft, this.record.text(), { flush: true });
      renameSync(draft, this.record.path);
    } catch {
      // The record that stands names the same files, and the disk's trouble has been reported.
      rmSync(draft, { force: true });
    }
  }

  /** Undefined if nothing has the name. */
  private standing(name: string): Standing | undefined {
    const stats = lstatSync(this.pathOf(name), { throwIfNoEntry: false });
    const size = this.record.sizes.get(name);
    if (!stats) return undefined;
    if (size === undefined || !stats.isFile()) return "foreign";
    return size === null || size === stats.size ? "own" : "changed";
  }

  private requireOwn(name: string): void {
    if ((this.standing(name) ?? "own") === "own") return;
    throw new RunError(
      `${this.pathOf(name)} is not as a run wrote it, so it is left alone.\nMove it away, and add --resume.`,
    );
  }
}

function realPath(path: string): string[] {
  try {
    return [realpathSync.native(path)];
  } catch {
    return [];
  }
}

/** Node's recursive `mkdir` never returns on file systems that refuse new folders with ENOENT. */
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Runs started together may share a parent folder.
    if (!existsSync(path)) throw error;
  }
}
