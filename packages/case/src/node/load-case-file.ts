import type { Files } from "../files.js";
import { type Case, type LoadOptions, loadCase } from "../load-case.js";
import { diskFiles } from "./disk-files.js";

export interface LoadFileOptions extends Omit<LoadOptions, keyof Files> {
  /** Where the files that the case names are looked for first. */
  readonly dataFolder?: string;
}

/** Reads a case and the files beside it from disk. Throws a `CaseError` for bad input. */
export async function loadCaseFile(path: string, { dataFolder, ...options }: LoadFileOptions): Promise<Case> {
  const files = diskFiles(path, dataFolder);
  return loadCase(path, files.readCase(), { ...files, ...options });
}
