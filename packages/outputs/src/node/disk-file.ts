import { closeSync, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } from "node:fs";
import { systemCause } from "@shoal/case/internal/node";
import type { ByteSource, Sink } from "@shoal/io/results";
import { OutputError } from "../errors.js";

export function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof OutputError ? error : new OutputError(path, systemCause(error), { cause: error });
  }
}

/** Whatever fails is an `OutputError` that names `shownAs`. */
export class DiskFile implements Sink, ByteSource {
  private readonly descriptor: number;
  private isFlushed = true;

  constructor(
    path: string,
    flags: string,
    private readonly shownAs = path,
  ) {
    this.descriptor = writing(shownAs, () => openSync(path, flags));
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    let done = 0;
    for (let count = -1; done < length && count !== 0; done += count)
      count = writing(this.shownAs, () =>
        readSync(this.descriptor, bytes, done, length - done, offset + done),
      );
    return bytes.subarray(0, done);
  }

  write(offset: number, bytes: Uint8Array): void {
    this.isFlushed = false;
    for (let done = 0; done < bytes.length; )
      done += writing(this.shownAs, () =>
        writeSync(this.descriptor, bytes, done, bytes.length - done, offset + done),
      );
  }

  truncate(size: number): void {
    writing(this.shownAs, () => ftruncateSync(this.descriptor, size));
  }

  flush(): void {
    if (!this.isFlushed) writing(this.shownAs, () => fsyncSync(this.descriptor));
    this.isFlushed = true;
  }

  close(): void {
    writing(this.shownAs, () => closeSync(this.descriptor));
  }
}
