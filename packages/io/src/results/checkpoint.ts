import { FormatError } from "../format-error.js";
import { type ByteSource, viewOf } from "../raster/byte-source.js";
import { encode, joined, sameBytes, utf8 } from "./bytes.js";
import { exactJson } from "./exact-json.js";
import { type Sink, writeAnew } from "./sink.js";

/** Numbers that need not be in memory all at once. Reads must not overlap in time. */
export interface LongArray {
  readonly length: number;
  read(from: number, to: number): Promise<Float64Array>;
}

export interface Checkpoint<Values = LongArray> {
  /** Any JSON value. */
  readonly header: unknown;
  readonly arrays: Readonly<Record<string, Values>>;
}

/** The names of the checkpoints in a run's folder, the newest first. */
export const CHECKPOINT_FILES = ["latest.checkpoint", "previous.checkpoint"] as const;

const REMEDIES = {
  "not-a-checkpoint": "Name a checkpoint that a run wrote.",
  "newer-version": "Use the release of Shoal that wrote it, or a later one.",
  damaged: "Use an earlier checkpoint.",
};

export class CheckpointError extends FormatError {
  readonly kind: keyof typeof REMEDIES;

  constructor(kind: CheckpointError["kind"], file: string, problem: string) {
    super(file, undefined, problem, REMEDIES[kind]);
    this.kind = kind;
  }
}

interface Contents {
  readonly header: unknown;
  readonly arrays: readonly { readonly name: string; readonly length: number }[];
}

const VERSION = 1;
const MAGIC = joined([Uint8Array.of(0x89), utf8("SHOALCP")]);
/** The magic, then the version, its complement and the length of the contents. */
const PREAMBLE_BYTES = MAGIC.length + 12;
const DIGEST_BYTES = 32;
/** The numbers under one digest. */
const PIECE_LENGTH = 2 ** 19;

/** A part of the file, which its digest follows. */
interface Piece {
  readonly offset: number;
  readonly size: number;
  /** The digest of the piece before. */
  readonly previous: Uint8Array;
}

/** The arrays must not change until this is done. They may be views of shared memory. */
export async function writeCheckpoint(
  sink: Sink,
  { header, arrays }: Checkpoint<Float64Array | LongArray>,
): Promise<void> {
  const list = Object.entries(arrays).map(([name, array]) => {
    if (!("read" in array) && array[Symbol.toStringTag] !== "Float64Array")
      throw new TypeError(`${name} is not a Float64Array.`);
    return { name, length: array.length };
  });
  const contents = utf8(`{"header":${exactJson(header, "header")},"arrays":${JSON.stringify(list)}}`);
  const preamble = joined([MAGIC, encode("u32", "little", [VERSION, ~VERSION, contents.length])]);
  async function* pieces(): AsyncGenerator<Uint8Array> {
    yield* [preamble, contents];
    for (const [name, array] of Object.entries(arrays)) {
      for (const [from, to] of rangesOf(array.length)) {
        const bytes = bytesOf("read" in array ? await array.read(from, to) : array.subarray(from, to));
        if (bytes.length !== 8 * (to - from))
          throw new RangeError(`${name} gave ${bytes.length} bytes for ${to - from} numbers.`);
        yield bytes;
      }
    }
  }
  await writeAnew(sink, withDigests(pieces()));
}

/**
 * Verifies the whole file, a piece at a time. The arrays then read from `source`, and verify again what they read.
 * `file` is only used in messages.
 * @throws CheckpointError, as the arrays do if the file changes.
 */
export async function readCheckpoint(source: ByteSource, file: string): Promise<Checkpoint> {
  const damaged = (problem: string): never => {
    throw new CheckpointError("damaged", file, `the checkpoint is ${problem}`);
  };
  const verified = async ({
    offset,
    size,
    previous,
  }: Piece): Promise<Record<"bytes" | "digest", Uint8Array>> => {
    if (offset + size + DIGEST_BYTES > source.size) damaged(`cut short at ${source.size} bytes`);
    const stored = await source.read(offset, size + DIGEST_BYTES);
    const bytes = stored.subarray(0, size);
    const digest = await chained(previous, bytes);
    if (!sameBytes(digest, stored.subarray(size)))
      damaged(`corrupt: the checksum of the piece at byte ${offset} fails`);
    return { bytes, digest };
  };
  checkIdentity(await source.read(0, Math.min(source.size, PREAMBLE_BYTES)), file);
  let next: Omit<Piece, "size"> = { offset: 0, previous: new Uint8Array(DIGEST_BYTES) };
  const nextBytes = async (size: number): Promise<Uint8Array> => {
    const { bytes, digest } = await verified({ ...next, size });
    next = { offset: next.offset + size + DIGEST_BYTES, previous: digest };
    return bytes;
  };
  const length = viewOf(await nextBytes(PREAMBLE_BYTES)).getUint32(PREAMBLE_BYTES - 4, true);
  const contents =
    parseContents(await nextBytes(length)) ?? damaged("corrupt: its list of arrays cannot be read");
  const size = contents.arrays.reduce(
    (sum, array) => sum + 8 * array.length + DIGEST_BYTES * Math.ceil(array.length / PIECE_LENGTH),
    next.offset,
  );
  if (source.size !== size)
    damaged(`${source.size < size ? "cut short" : "too long"}: it has ${source.size} bytes for ${size}`);

  // One read often ends in the piece where the next begins.
  let last: { piece: Piece; bytes: Uint8Array } | undefined;
  const load = async (piece: Piece): Promise<Uint8Array> => {
    if (last?.piece !== piece) last = { piece, bytes: (await verified(piece)).bytes };
    return last.bytes;
  };
  const arrays: [string, LongArray][] = [];
  for (const { name, length } of contents.arrays) {
    const pieces: Piece[] = [];
    for (const [from, to] of rangesOf(length)) {
      pieces.push({ ...next, size: 8 * (to - from) });
      await nextBytes(8 * (to - from));
    }
    arrays.push([name, storedArray(length, (piece) => load(pieces[piece]))]);
  }
  return { header: contents.header, arrays: Object.fromEntries(arrays) };
}

function storedArray(length: number, load: (piece: number) => Promise<Uint8Array>): LongArray {
  return {
    length,
    async read(from, to) {
      if (!(from >= 0 && from <= to && to <= length))
        throw new RangeError(`An array of ${length} numbers has none from ${from} to ${to}.`);
      const values = new Float64Array(to - from);
      for (let at = from; at < to; ) {
        const piece = Math.floor(at / PIECE_LENGTH);
        const start = piece * PIECE_LENGTH;
        const bytes = (await load(piece)).subarray(8 * (at - start), 8 * (to - start));
        bytesOf(values).set(bytes, 8 * (at - from));
        at = start + PIECE_LENGTH;
      }
      return values;
    },
  };
}

/** Every version starts with these 16 bytes. The complement tells a newer version from a damaged number. */
function checkIdentity(start: Uint8Array, file: string): void {
  if (!start.subarray(0, MAGIC.length).every((byte, at) => byte === MAGIC[at])) {
    // A power cut can leave a file of the right size that holds only zeros.
    if (start.every((byte) => byte === 0))
      throw new CheckpointError("damaged", file, "the checkpoint starts with zeros");
    throw new CheckpointError("not-a-checkpoint", file, "this is not a checkpoint");
  }
  if (start.length < MAGIC.length + 8) return;
  const [version, complement] = [0, 4].map((at) => viewOf(start).getUint32(MAGIC.length + at, true));
  if (version > VERSION && complement === ~version >>> 0) {
    const problem = `the checkpoint has format ${version}, and this release reads up to format ${VERSION}`;
    throw new CheckpointError("newer-version", file, problem);
  }
}

function parseContents(bytes: Uint8Array): Contents | undefined {
  try {
    const contents: Contents = JSON.parse(new TextDecoder().decode(bytes));
    return contents.arrays.every(({ length }) => Number.isSafeInteger(length) && length >= 0)
      ? contents
      : undefined;
  } catch {
    return undefined;
  }
}

function* rangesOf(length: number): Generator<[from: number, to: number]> {
  for (let from = 0; from < length; from += PIECE_LENGTH) yield [from, Math.min(from + PIECE_LENGTH, length)];
}

/** A view of the array's own memory, so that every bit is kept, those of a NaN too. */
function bytesOf({ buffer, byteOffset, byteLength }: Float64Array): Uint8Array {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1)
    throw new Error("Checkpoints need a little-endian machine.");
  return new Uint8Array(buffer, byteOffset, byteLength);
}

async function* withDigests(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let digest: Uint8Array = new Uint8Array(DIGEST_BYTES);
  for await (const piece of pieces) {
    digest = await chained(digest, piece);
    yield piece;
    yield digest;
  }
}

/** Each digest covers the one before, so pieces cannot be swapped, or come from another checkpoint. */
async function chained(previous: Uint8Array, piece: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", joined([previous, piece])));
}
