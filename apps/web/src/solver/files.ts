import { CaseError, type Files } from "@shoal/case";
import { baseOf, folderOf, normalised } from "../paths.js";
import type { DataFiles } from "../protocol.js";

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** The files that the user has given, for `loadCase`. Those that it reads are added to `used`. */
export function accessTo(files: DataFiles, used = new Set<string>()): Files {
  const find = (name: string): Blob => {
    const file = files.get(normalised(name));
    if (!file) {
      const remedy = "Correct the name, or drop the file or its folder on the page";
      throw new CaseError({}, `the file ${name} was not found`, remedy);
    }
    used.add(normalised(name));
    return file;
  };
  return {
    readFile: (name) => bytesOf(name, find(name)),
    openFile(name) {
      const file = find(name);
      return {
        size: file.size,
        read: (offset, length) => bytesOf(name, file.slice(offset, offset + length)),
      };
    },
    listFolder: (folder) =>
      [...files.keys()].filter((path) => normalised(folderOf(path)) === normalised(folder)).map(baseOf),
  };
}

function bytesOf(name: string, blob: Blob): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    const problem = `cannot read ${name}: it has changed or moved since it was opened, or is too large`;
    throw new CaseError({}, problem, "Drop it on the page again");
  }
}
