import type { ByteSource } from "../raster/byte-source.js";

/** A file that is written in parts. Writers await each call before the next, and pass on whatever it throws. */
export interface Sink {
  /** Writes all the bytes, or throws. The writer may reuse them afterwards. */
  write(offset: number, bytes: Uint8Array): void | Promise<void>;
  truncate(size: number): void | Promise<void>;
  /** What was written before reaches the storage ahead of what is written after. */
  flush(): void | Promise<void>;
}

/** A file in memory, which can be written and read. */
export interface MemoryFile extends Sink, ByteSource {
  /** A copy of the contents. */
  bytes(): Uint8Array;
}

/** It starts with a copy of `contents`. */
export function memoryFile(contents: Uint8Array = new Uint8Array()): MemoryFile {
  let store = new Uint8Array(contents);
  let size = store.length;
  const resize = (wanted: number): void => {
    if (wanted > store.length) {
      const larger = new Uint8Array(Math.max(wanted, 2 * store.length));
      larger.set(store);
      store = larger;
    }
    store.fill(0, wanted, size);
    size = wanted;
  };
  return {
    get size() {
      return size;
    },
    write(offset, bytes) {
      resize(Math.max(size, offset + bytes.length));
      store.set(bytes, offset);
    },
    truncate: resize,
    flush() {},
    read: (offset, length) => store.slice(offset, offset + length),
    bytes: () => store.slice(0, size),
  };
}

/** Empties the file, writes the pieces one after another, and flushes. Gives the file's size. */
export async function writeAnew(
  sink: Sink,
  pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<number> {
  await sink.truncate(0);
  let size = 0;
  for await (const piece of pieces) {
    await sink.write(size, piece);
    size += piece.length;
  }
  await sink.flush();
  return size;
}
