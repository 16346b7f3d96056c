import { FormatError } from "../format-error.js";
import { type ByteSource, viewOf } from "../raster/byte-source.js";
import { encode, joined, sameBytes, utf8 } from "./bytes.js";
import { exactJson } from "./exact-json.js";
import { type Sink, writeAnew } from "./sink.js";

export interface Checkpoint {
  /** Any JSON value. */
  readonly header: unknown;
  readonly arrays: Readonly<Record<string, Float64Array>>;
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
const PIECE_BYTES = 2 ** 22;

/** The arrays must not change until this is done. They may be views of shared memory. */
export async function writeCheckpoint(sink: Sink, { header, arrays }: Checkpoint): Promise<void> {
  const list = Object.entries(arrays).map(([name, array]) => {
    if (array[Symbol.toStringTag] !== "Float64Array") throw new TypeError(`${name} is not a Float64Array.`);
    return { name, length: array.length };
  });
  const contents = utf8(`{"header":${exactJson(header, "header")},"arrays":${JSON.stringify(list)}}`);
  const preamble = joined([MAGIC, encode("u32", "little", [VERSION, ~VERSION, contents.length])]);
  await writeAnew(sink, withDigests([preamble, contents, ...Object.values(arrays).flatMap(piecesOf)]));
}

/**
 * `file` is only used in messages.
 * @throws CheckpointError
 */
export async function readCheckpoint(source: ByteSource, file: string): Promise<Checkpoint> {
  const damaged = (problem: string): never => {
    throw new CheckpointError("damaged", file, `the checkpoint is ${problem}`);
  };
  checkIdentity(await source.read(0, Math.min(source.size, PREAMBLE_BYTES)), file);
  let offset = 0;
  let digest: Uint8Array = new Uint8Array(DIGEST_BYTES);
  const nextPiece = async (length: number): Promise<Uint8Array> => {
    if (offset + length + DIGEST_BYTES > source.size) damaged(`cut short at ${source.size} bytes`);
    const stored = await source.read(offset, length + DIGEST_BYTES);
    const piece = stored.subarray(0, length);
    digest = await chained(digest, piece);
    if (!sameBytes(digest, stored.subarray(length)))
      damaged(`corrupt: the checksum of the piece at byte ${offset} fails`);
    offset += stored.length;
    return piece;
  };
  const length = viewOf(await nextPiece(PREAMBLE_BYTES)).getUint32(PREAMBLE_BYTES - 4, true);
  const contents =
    parseContents(await nextPiece(length)) ?? damaged("corrupt: its list of arrays cannot be read");
  const size = contents.arrays.reduce(
    (sum, array) => sum + 8 * array.length + DIGEST_BYTES * Math.ceil((8 * array.length) / PIECE_BYTES),
    offset,
  );
  if (source.size !== size)
    damaged(`${source.size < size ? "cut short" : "too long"}: it has ${source.size} bytes for ${size}`);
  const arrays = contents.arrays.map(({ name, length }) => [name, new Float64Array(length)] as const);
  for (const piece of arrays.flatMap(([, array]) => piecesOf(array)))
    piece.set(await nextPiece(piece.length));
  return { header: contents.header, arrays: Object.fromEntries(arrays) };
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

/** Views of the array's own memory, so that every bit is kept, those of a NaN too. */
function piecesOf({ buffer, byteOffset, byteLength }: Float64Array): Uint8Array[] {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1)
    throw new Error("Checkpoints need a little-endian machine.");
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return Array.from({ length: Math.ceil(byteLength / PIECE_BYTES) }, (_, piece) =>
    bytes.subarray(piece * PIECE_BYTES, (piece + 1) * PIECE_BYTES),
  );
}

async function* withDigests(pieces: readonly Uint8Array[]): AsyncGenerator<Uint8Array> {
  let digest: Uint8Array = new Uint8Array(DIGEST_BYTES);
  for (const piece of pieces) {
    digest = await chained(digest, piece);
    yield piece;
    yield digest;
  }
}

/** Each digest covers the one before, so pieces cannot be swapped, or come from another checkpoint. */
async function chained(previous: Uint8Array, piece: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", joined([previous, piece])));
}
