import { FormatError } from "../format-error.js";

/** A file that is read in parts, so that a reader takes only what it needs. */
export interface ByteSource {
  /** In bytes. */
  readonly size: number;
  /** Exactly `length` bytes. It is never asked to go past `size`, and the result is never changed. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

const COPY_AGAIN = "The file is damaged or was cut short: export or copy it again.";

const LARGEST_WHOLE_GIGABYTES = 2;

/** Reads from bytes in memory, without copying them. */
export function memorySource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function damaged(file: string, problem: string): FormatError {
  return new FormatError(file, undefined, problem, COPY_AGAIN);
}

/** Refuses a part that a header places outside the file. */
export function checkPart(source: ByteSource, file: string, offset: number, length: number): void {
  if (Number.isInteger(offset + length) && offset >= 0 && length >= 0 && offset + length <= source.size)
    return;
  throw damaged(
    file,
    `its header asks for ${length} bytes at byte ${offset}, but the file has ${source.size}`,
  );
}

export async function readPart(
  source: ByteSource,
  file: string,
  offset: number,
  length: number,
): Promise<Uint8Array> {
  checkPart(source, file, offset, length);
  const bytes = await source.read(offset, length);
  if (bytes.length !== length)
    throw damaged(file, `only ${bytes.length} of ${length} bytes came at byte ${offset}`);
  return bytes;
}

export function readHead(source: ByteSource, file: string, most: number): Promise<Uint8Array> {
  return readPart(source, file, 0, Math.min(most, source.size));
}

export async function readWhole(source: ByteSource, file: string): Promise<Uint8Array> {
  if (source.size <= LARGEST_WHOLE_GIGABYTES * 1e9) return readPart(source, file, 0, source.size);
  const problem = `the file is over the limit of ${LARGEST_WHOLE_GIGABYTES} GB for one that must be read whole`;
  throw new FormatError(file, undefined, problem, "Crop it to the site, or convert it to a tiled GeoTIFF.");
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
