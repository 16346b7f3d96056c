import { FormatError } from "../format-error.js";
import { type ByteSource, viewOf } from "../raster/byte-source.js";
import { encode, sameBytes } from "./bytes.js";
import { firstAttributeOffset, type Plan, planOf, RECORD_COUNT_OFFSET, recordCount } from "./netcdf.js";
import type { Sink } from "./sink.js";
import { checkTime, checkUntil, eachPiece, type SnapshotLayout, type SnapshotPieces } from "./snapshot.js";
import { FORMAT_VERSION, type UgridDataset, ugridDataset } from "./ugrid-dataset.js";

/** Adds snapshots to a UGRID file. */
export interface UgridWriter {
  /** Of the snapshots in the file. */
  readonly count: number;
  readonly lastTime: number | undefined;
  /** Await each call before the next. If one fails, the file keeps its earlier snapshots and it can be repeated. */
  append(time: number, pieces: SnapshotPieces): Promise<void>;
}

interface Contents extends Plan {
  readonly layout: SnapshotLayout;
  readonly dataset: UgridDataset;
}

type Visit = (offset: number, bytes: Uint8Array) => void | Promise<void>;

/** In bytes. In a foreign file, the place of the title's length may hold any number. */
const LONGEST_TITLE = 2 ** 20;

/** Starts a NetCDF file with the mesh and no snapshots. The pieces need only the fixed quantities. */
export async function createUgrid(
  sink: Sink,
  layout: SnapshotLayout,
  mesh: SnapshotPieces,
): Promise<UgridWriter> {
  const contents = contentsOf(layout, ugridDataset(layout));
  await sink.truncate(0);
  await visitFixed(contents, mesh, (offset, bytes) => sink.write(offset, bytes));
  // The header comes last, so that a file with holes in its mesh is not NetCDF at all.
  await sink.flush();
  await sink.write(0, contents.header);
  await sink.flush();
  return writer(sink, contents, 0, undefined);
}

/**
 * Continues a file, keeping its snapshots up to and including the time `until`, and its title. `name` is only used
 * in messages.
 * @throws FormatError, leaving the file as it was, if it was not written with this layout and mesh.
 */
export async function resumeUgrid(
  file: Sink & ByteSource,
  name: string,
  layout: SnapshotLayout,
  mesh: SnapshotPieces,
  until: number,
): Promise<UgridWriter> {
  checkUntil(until);
  await refuseNewer(file, name);
  const contents = contentsOf(layout, await withStoredTitle(ugridDataset(layout), file));
  const { header, firstRecord: offset, recordBytes: size } = contents;
  const refuse = (): never => {
    const problem =
      "it is damaged, or has another mesh, coordinate system, start date, precision or list of quantities";
    throw new FormatError(name, undefined, problem, "Move it away, so that a new one can be started.");
  };
  const compare: Visit = async (at, bytes) => {
    if (!sameBytes(await file.read(at, bytes.length), bytes)) refuse();
  };
  if (file.size < offset) refuse();
  await compare(0, header.subarray(0, RECORD_COUNT_OFFSET));
  await compare(RECORD_COUNT_OFFSET + 4, header.subarray(RECORD_COUNT_OFFSET + 4));
  await visitFixed(contents, mesh, compare);
  const whole = Math.min(await wordAt(file, RECORD_COUNT_OFFSET), Math.floor((file.size - offset) / size));
  let count = 0;
  let lastTime: number | undefined;
  for (; count < whole; count++) {
    const time = viewOf(await file.read(offset + count * size, 8)).getFloat64(0);
    if (!(time <= until && time > (lastTime ?? -Infinity))) break;
    lastTime = time;
  }
  await commit(file, count);
  await file.truncate(offset + count * size);
  return writer(file, contents, count, lastTime);
}

/** Every version has the global attribute `shoal_format`: its name, then the type int, the count 1 and the number. */
async function refuseNewer(file: ByteSource, name: string): Promise<void> {
  const head = await file.read(0, Math.min(file.size, LONGEST_TITLE + 4096));
  const mark = "shoal_format\0\0\0\x04\0\0\0\x01";
  const at = new TextDecoder("latin1").decode(head).indexOf(mark);
  const version =
    at >= 0 && at + mark.length + 4 <= head.length ? viewOf(head).getInt32(at + mark.length) : 0;
  if (version <= FORMAT_VERSION) return;
  const problem = `the snapshots have format ${version}, and this release writes format ${FORMAT_VERSION}`;
  throw new FormatError(
    name,
    undefined,
    problem,
    "Use the release of Shoal that wrote them, or move them away.",
  );
}

function contentsOf(layout: SnapshotLayout, dataset: UgridDataset): Contents {
  return { ...planOf(dataset), layout, dataset };
}

/** All that lies between the header and the records. */
async function visitFixed(contents: Contents, mesh: SnapshotPieces, visit: Visit): Promise<void> {
  for (const [{ type, dimensions }, offset] of contents.offsets)
    if (dimensions.length === 0) await visit(offset, encode(type, "big", [0]));
  await visitPieces(contents, mesh, false, visit);
}

/** Each piece's part of the fixed variables, or of the first record. */
function visitPieces(
  { layout, dataset, offsets, firstRecord }: Contents,
  pieces: SnapshotPieces,
  inRecord: boolean,
  visit: Visit,
): Promise<void> {
  return eachPiece(layout, pieces, async (piece) => {
    const parts = dataset.variables.flatMap((variable) => {
      const offset = offsets.get(variable) as number;
      if (!variable.valuesIn || offset >= firstRecord !== inRecord) return [];
      return { offset, bytes: encode(variable.type, "big", variable.valuesIn(piece)) };
    });
    for (const { offset, bytes } of parts)
      await visit(offset + piece.firstElement * (bytes.length / piece.elements), bytes);
  });
}

function writer(sink: Sink, contents: Contents, count: number, lastTime: number | undefined): UgridWriter {
  return {
    get count() {
      return count;
    },
    get lastTime() {
      return lastTime;
    },
    async append(time, pieces) {
      checkTime(time, lastTime);
      const write: Visit = (offset, bytes) => sink.write(offset + count * contents.recordBytes, bytes);
      await visitPieces(contents, pieces, true, write);
      await write(contents.firstRecord, encode("f64", "big", [time]));
      // Readers see a record only once it is counted, so it must be stored first.
      await sink.flush();
      await commit(sink, count + 1);
      [count, lastTime] = [count + 1, time];
    },
  };
}

async function commit(sink: Sink, count: number): Promise<void> {
  await sink.write(RECORD_COUNT_OFFSET, recordCount(count));
  await sink.flush();
}

/** A new title is no reason to refuse a file, but its length moves everything after it. */
async function withStoredTitle(dataset: UgridDataset, file: ByteSource): Promise<UgridDataset> {
  const start = firstAttributeOffset(dataset, "title") + 4;
  const length = start <= file.size ? await wordAt(file, start - 4) : Infinity;
  if (length > Math.min(file.size - start, LONGEST_TITLE)) return dataset;
  const title = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await file.read(start, length));
  return { ...dataset, attributes: { ...dataset.attributes, title } };
}

async function wordAt(file: ByteSource, offset: number): Promise<number> {
  return viewOf(await file.read(offset, 4)).getUint32(0);
}
