import { type ByteSource, type MemoryFile, memoryFile, type Sink } from "@shoal/io/results";

/** Whose a file is. `changed` is a file that a run wrote and something else has altered. `input` is one that the case reads. */
export type Standing = "own" | "changed" | "foreign" | "input";

/** Where a run's files go. Names have at most one slash. Calls are awaited one by one; during a `put`, open files may be written. */
export interface Folder {
  /** For messages. The folder itself has the name "". */
  pathOf(name: string): string;
  /** Every file, and whose it is. */
  list(): ReadonlyMap<string, Standing> | Promise<ReadonlyMap<string, Standing>>;
  /** The file is open during `use`. */
  read<Result>(name: string, use: (file: ByteSource) => Promise<Result>): Promise<Result>;
  /** A file that can be read while it grows. It is made if it is not there. */
  open(name: string): (Sink & ByteSource) | Promise<Sink & ByteSource>;
  /** A file that appears whole or not at all. One that was there is renamed to `keepAs`, if that is given. */
  put(name: string, write: (sink: Sink) => Promise<unknown>, keepAs?: string): Promise<void>;
  remove(name: string): void | Promise<void>;
  /** Counts a file as one that a run wrote here. */
  adopt(name: string): void | Promise<void>;
}

/** A folder whose files are all in memory. */
export interface MemoryFolder extends Folder {
  readonly files: Map<string, MemoryFile>;
}

/** An empty folder in memory, for a browser or a test. */
export function memoryFolder(): MemoryFolder {
  const files: MemoryFolder["files"] = new Map();
  return {
    files,
    pathOf: (name) => name,
    list: () => new Map([...files.keys()].map((name) => [name, "own"])),
    read: (name, use) => use(files.get(name) ?? memoryFile()),
    open(name) {
      const file = files.get(name) ?? memoryFile();
      files.set(name, file);
      return file;
    },
    async put(name, write, keepAs) {
      const [draft, old] = [memoryFile(), files.get(name)];
      await write(draft);
      if (old && keepAs) files.set(keepAs, old);
      files.set(name, draft);
    },
    remove: (name) => void files.delete(name),
    adopt() {},
  };
}

export function putWhole(
  folder: Folder,
  name: string,
  pieces: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
): Promise<void> {
  return folder.put(name, async (sink) => {
    let size = 0;
    for await (const piece of pieces) {
      const bytes = typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
      await sink.write(size, bytes);
      size += bytes.length;
    }
  });
}
