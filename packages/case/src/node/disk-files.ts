import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { memorySource } from "@shoal/io";
import { CaseError, type CasePlace } from "../case-error.js";
import type { Files, OpenFile } from "../files.js";
import { systemCause } from "./system-cause.js";

/** A case file on disk, and the files that it names. */
export interface DiskFiles extends Required<Files> {
  readonly caseFile: string;
  /** The paths read so far. */
  readonly paths: readonly string[];
  readCase(): Uint8Array;
}

/** The files that a case names are looked for in `dataFolder`, and then beside it. */
export function diskFiles(caseFile: string, dataFolder?: string): DiskFiles {
  requireDataFolder(dataFolder);
  const folders = dataFolder === undefined ? [dirname(caseFile)] : [dataFolder, dirname(caseFile)];
  const candidates = (name: string): string[] => [...new Set(folders.map((folder) => resolve(folder, name)))];
  const paths: string[] = [];
  const noted = (path: string): string => {
    if (!paths.includes(path)) paths.push(path);
    return path;
  };
  const find = (name: string): string => {
    const path = candidates(name).find((candidate) => existsSync(candidate));
    if (path) return noted(path);
    throw new CaseError(
      {},
      `the file ${name} was not found; tried ${candidates(name).join(" and ")}`,
      "Correct the name, put the file there, or give its folder with --data",
    );
  };
  return {
    caseFile,
    paths,
    readCase: () => readWhole(noted(caseFile), { file: caseFile }),
    readFile: (name) => readWhole(find(name), {}),
    openFile: (name) => open(find(name)),
    listFolder: (folder) => [...new Set(candidates(folder).flatMap(filesIn))],
  };
}

export function requireDataFolder(dataFolder: string | undefined): void {
  if (dataFolder !== undefined && !isFolder(dataFolder)) {
    throw new CaseError(
      { file: `--data ${dataFolder}` },
      `there is no folder ${resolve(dataFolder)}`,
      "Give the folder that holds the case's data files",
    );
  }
}

function readWhole(path: string, place: CasePlace): Uint8Array {
  const stats = attempt(path, place, () => statSync(path));
  if (!stats.isFile() && !stats.isFIFO())
    throw unreadable(path, place, "it is a folder or a device, not a file");
  return attempt(path, place, () => readFileSync(path));
}

function open(path: string): OpenFile {
  const stats = attempt(path, {}, () => statSync(path));
  if (!stats.isFile()) return memorySource(readWhole(path, {}));
  const descriptor = attempt(path, {}, () => openSync(path, "r"));
  return {
    size: stats.size,
    read: (offset, length) => attempt(path, {}, () => readRange(descriptor, offset, length)),
    close: () => closeSync(descriptor),
  };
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

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function filesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  const entries = attempt(folder, {}, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
}

function unreadable(path: string, place: CasePlace, cause: string): CaseError {
  return new CaseError(
    place,
    `cannot read ${resolve(path)}: ${cause}`,
    "Check the name, and that you may read the file",
  );
}

function attempt<Result>(path: string, place: CasePlace, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw unreadable(path, place, systemCause(error));
  }
}
