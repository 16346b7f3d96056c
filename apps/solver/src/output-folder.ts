import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { dirname, join, resolve } from "node:path";
import { CaseError } from "@shoal/case";
import { OutputError, systemCause } from "./failure.js";

/** The summary is first, so that it is the first of an earlier run's files to go. */
const OUTPUTS = [
  "summary.json",
  "max-depth.png",
  "profile.png",
  "profile.csv",
  "gauges.csv",
  "diagnostics.csv",
  "last-good-state.csv",
] as const;
export type OutputName = (typeof OUTPUTS)[number];

const OUT_OF_SPACE = [constants.errno.ENOSPC, constants.errno.EDQUOT, constants.errno.EFBIG];

export interface OutputFile {
  write(data: string | Uint8Array): void;
  close(): void;
}

export class OutputFolder<Name extends string = OutputName> {
  /** The files of this run so far. */
  readonly written: Name[] = [];

  /** Makes the folder, proves it writable, and removes an earlier run's results from it. */
  constructor(
    readonly path: string,
    inputs: readonly string[],
    private readonly names = OUTPUTS as readonly string[] as readonly Name[],
  ) {
    this.#refuseToReplace(inputs);
    const probe = this.#draftOf(names[0]);
    try {
      makeFolder(resolve(path));
      for (const name of this.names) rmSync(this.pathOf(name), { force: true });
      writeFileSync(probe, "\n");
    } catch (error) {
      if (OUT_OF_SPACE.includes(-((error as NodeJS.ErrnoException).errno ?? 0)))
        throw new OutputError(path, error);
      throw this.#unusable(`cannot write to the output folder: ${systemCause(error)}`);
    } finally {
      if (existsSync(probe)) rmSync(probe);
    }
  }

  pathOf(name: Name): string {
    return join(this.path, name);
  }

  /** A file that can be read while it grows. */
  stream(name: Name): OutputFile {
    const file = openFile(this.pathOf(name), this.pathOf(name));
    this.written.push(name);
    return file;
  }

  /** A file that appears whole or not at all. */
  writeWhole(name: Name, pieces: Iterable<string | Uint8Array>): void {
    const [path, draft] = [this.pathOf(name), this.#draftOf(name)];
    const file = openFile(draft, path);
    try {
      try {
        for (const piece of pieces) file.write(piece);
      } finally {
        file.close();
      }
      writing(path, () => renameSync(draft, path));
      this.written.push(name);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  #draftOf(name: Name): string {
    return join(this.path, `.${name}.partial`);
  }

  #refuseToReplace(inputs: readonly string[]): void {
    const realPath = (path: string): string[] => (existsSync(path) ? [realpathSync.native(path)] : []);
    for (const name of this.names) {
      const [output] = realPath(this.pathOf(name));
      if (output && inputs.flatMap(realPath).includes(output)) {
        throw this.#unusable(`the case reads ${output}, which the run would replace`);
      }
    }
  }

  #unusable(problem: string): CaseError {
    return new CaseError({ file: this.path }, problem, "Choose another folder with --out");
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

function openFile(path: string, shownAs: string): OutputFile {
  const descriptor = writing(shownAs, () => openSync(path, "w"));
  return {
    write: (data) => writing(shownAs, () => writeFileSync(descriptor, data)),
    close: () => writing(shownAs, () => closeSync(descriptor)),
  };
}

function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new OutputError(path, error);
  }
}
