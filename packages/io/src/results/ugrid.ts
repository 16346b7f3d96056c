import { FormatError } from "../format-error.js";
import { type ByteSource, viewOf } from "../raster/byte-source.js";
import { encode, sameBytes } from "./bytes.js";
import {
  type Dataset,
  firstAttributeOffset,
  netcdfStart,
  RECORD_COUNT_OFFSET,
  recordBytes,
  recordCount,
} from "./netcdf.js";
import { type Sink, writeAnew } from "./sink.js";
import { checkTime, checkUntil, componentsOf, type SnapshotLayout, type SnapshotValues } from "./snapshot.js";
import { ugridDataset } from "./ugrid-dataset.js";

export interface UgridWriter {
  /** Of the snapshots in the file. */
  readonly count: number;
  readonly lastTime: number | undefined;
  /** Await each call before the next. If one fails, the file keeps its earlier snapshots and it can be repeated. */
  append(time: number, values: SnapshotValues): Promise<void>;
}

interface Records {
  readonly offset: number;
  readonly size: number;
  readonly count: number;
  readonly lastTime?: number;
}

/** In bytes. In a foreign file, the place of the title's length may hold any number. */
const LONGEST_TITLE = 2 ** 20;

/** Starts a NetCDF file with the mesh and no snapshots. */
export async function createUgrid(sink: Sink, layout: SnapshotLayout): Promise<UgridWriter> {
  const dataset = ugridDataset(layout);
  const offset = await writeAnew(sink, netcdfStart(dataset));
  return writer(sink, layout, { offset, size: recordBytes(dataset), count: 0 });
}

/**
 * Continues a file, keeping its snapshots up to and including the time `until`, and its title. `name` is only used
 * in messages.
 * @throws FormatError, leaving the file as it was, if it was not written with this layout.
 */
export async function resumeUgrid(
  file: Sink & ByteSource,
  name: string,
  layout: SnapshotLayout,
  until: number,
): Promise<UgridWriter> {
  checkUntil(until);
  const dataset = await withStoredTitle(ugridDataset(layout), file);
  let offset = 0;
  for (const piece of netcdfStart(dataset)) {
    const isThere = offset + piece.length <= file.size;
    const stored = isThere ? await file.read(offset, piece.length) : new Uint8Array();
    if (isThere && offset === 0)
      piece.set(stored.subarray(RECORD_COUNT_OFFSET, RECORD_COUNT_OFFSET + 4), RECORD_COUNT_OFFSET);
    if (!sameBytes(stored, piece)) {
      const problem =
        "it is damaged, or has another mesh, coordinate system, start date or list of quantities";
      throw new FormatError(name, undefined, problem, "Move it away, so that a new one can be started.");
    }
    offset += piece.length;
  }
  const size = recordBytes(dataset);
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
  return writer(file, layout, { offset, size, count, lastTime });
}

function writer(sink: Sink, layout: SnapshotLayout, records: Records): UgridWriter {
  let { count, lastTime } = records;
  return {
    get count() {
      return count;
    },
    get lastTime() {
      return lastTime;
    },
    async append(time, values) {
      checkTime(time, lastTime);
      const slabs = layout.quantities.flatMap((each) =>
        each.fixed ? [] : componentsOf(layout, each, values),
      );
      let offset = records.offset + count * records.size;
      await sink.write(offset, encode("f64", "big", [time]));
      offset += 8;
      for (const slab of slabs) {
        const bytes = encode(layout.precision ?? "f32", "big", slab);
        await sink.write(offset, bytes);
        offset += bytes.length;
      }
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
async function withStoredTitle(dataset: Dataset, file: ByteSource): Promise<Dataset> {
  const start = firstAttributeOffset(dataset, "title") + 4;
  const length = start <= file.size ? await wordAt(file, start - 4) : Infinity;
  if (length > Math.min(file.size - start, LONGEST_TITLE)) return dataset;
  const title = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await file.read(start, length));
  return { ...dataset, attributes: { ...dataset.attributes, title } };
}

async function wordAt(file: ByteSource, offset: number): Promise<number> {
  return viewOf(await file.read(offset, 4)).getUint32(0);
}
