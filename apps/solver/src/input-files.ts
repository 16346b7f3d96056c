import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CaseError, type Place } from "@shoal/case";
import { systemCause } from "./failure.js";

/** A case file and the files that it names, which are looked for in `--data` and then beside it. */
export class InputFiles {
  /** The paths read so far. */
  readonly paths: string[] = [];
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
    const candidates = [...new Set(this.#folders.map((folder) => resolve(folder, name)))];
    const path = candidates.find((candidate) => existsSync(candidate));
    if (path) return this.#read(path, {});
    throw new CaseError(
      {},
      `the file ${name} was not found; tried ${candidates.join(" and ")}`,
      "Correct the name, put the file there, or give its folder with --data",
    );
  }

  #read(path: string, place: Place): Uint8Array {
    const unreadable = (cause: string): CaseError =>
      new CaseError(
        place,
        `cannot read ${resolve(path)}: ${cause}`,
        "Check the name, and that you may read the file",
      );
    try {
      const stats = statSync(path);
      if (stats.isFile() || stats.isFIFO()) {
        this.paths.push(path);
        return readFileSync(path);
      }
    } catch (error) {
      throw unreadable(systemCause(error));
    }
    throw unreadable("it is a folder or a device, not a file");
  }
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
