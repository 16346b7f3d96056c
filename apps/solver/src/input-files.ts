import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CaseError, type Files, type OpenFile, type Place } from "@shoal/case";
import { memorySource } from "@shoal/io";
import { systemCause } from "./failure.js";

/** A case file and the files that it names, which are looked for in `--data` and then beside it. */
export class InputFiles {
  /** The paths read so far. */
  readonly paths: string[] = [];
  /** For `loadCase`. */
  readonly access: Files = {
    readFile: (name) => this.readData(name),
    openFile: (name) => this.#open(this.#find(name)),
    listFolder: (folder) => [...new Set(this.#candidates(folder).flatMap(filesIn))],
  };
  readonly #folders: readonly string[];

  constructor(
    readonly caseFile: string,
    dataFolder?: string,
  ) {
    requireDataFolder(dataFolder);
    this.#folders = dataFolder === undefined ? [dirname(caseFile)] : [dataFolder, dirname(caseFile)];
  }

  readCase(): Uint8Array {
    return this.#read(this.caseFile, { file: this.caseFile });
  }

  readData(name: string): Uint8Array {
    return this.#read(this.#find(name), {});
  }

  #candidates(name: string): string[] {
    return [...new Set(this.#folders.map((folder) => resolve(folder, name)))];
  }

  #find(name: string): string {
    const candidates = this.#candidates(name);
    const path = candidates.find((candidate) => existsSync(candidate));
    if (path) return path;
    throw new CaseError(
      {},
      `the file ${name} was not found; tried ${candidates.join(" and ")}`,
      "Correct the name, put the file there, or give its folder with --data",
    );
  }

  #read(path: string, place: Place): Uint8Array {
    const stats = attempt(path, place, () => statSync(path));
    if (!stats.isFile() && !stats.isFIFO())
      throw unreadable(path, place, "it is a folder or a device, not a file");
    this.#note(path);
    return attempt(path, place, () => readFileSync(path));
  }

  #open(path: string): OpenFile {
    const stats = attempt(path, {}, () => statSync(path));
    if (!stats.isFile()) return memorySource(this.#read(path, {}));
    this.#note(path);
    const descriptor = attempt(path, {}, () => openSync(path, "r"));
    return {
      size: stats.size,
      read: (offset, length) => attempt(path, {}, () => readRange(descriptor, offset, length)),
      close: () => closeSync(descriptor),
    };
  }

  #note(path: string): void {
    if (!this.paths.includes(path)) this.paths.push(path);
  }
}

function unreadable(path: string, place: Place, cause: string): CaseError {
  return new CaseError(
    place,
    `cannot read ${resolve(path)}: ${cause}`,
    "Check the name, and that you may read the file",
  );
}

function attempt<Result>(path: string, place: Place, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw unreadable(path, place, systemCause(error));
  }
}

/** Shorter if the file ends first. */
function readRange(descriptor: number, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (let came = 1; came > 0 && filled < length; filled += came) {
    came = readSync(descriptor, bytes, filled, length - filled, offset + filled);
  }
  return bytes.subarray(0, filled);
}

function filesIn(folder: string): string[] {
  if (!(existsSync(folder) && statSync(folder).isDirectory())) return [];
  const entries = attempt(folder, {}, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
}

export function requireDataFolder(dataFolder: string | undefined): void {
  if (dataFolder !== undefined && !(existsSync(dataFolder) && statSync(dataFolder).isDirectory())) {
    throw new CaseError(
      { file: `--data ${dataFolder}` },
      `there is no folder ${resolve(dataFolder)}`,
      "Give the folder that holds the case's data files",
    );
  }
}
