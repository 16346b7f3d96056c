import { viewOf } from "../raster/byte-source.js";
import { decodeText } from "../text/decode.js";
import type { Source } from "./source.js";

const MARKER = 4;

/** Fortran's sequential binary file: each record stands between two copies of its length. */
export class FortranRecords {
  /** Where the next record begins. */
  at = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly source: Source,
    private readonly littleEndian: boolean,
  ) {
    this.view = viewOf(bytes);
  }

  static size(length: number): number {
    return length + 2 * MARKER;
  }

  /** Passes a record, which must have one of `lengths` if any are given, and returns where its content lies. */
  take(what: string, ...lengths: number[]): { start: number; length: number } {
    const { at, source, bytes } = this;
    if (at + MARKER > bytes.length) throw source.error(at, `the file ends before ${what}`);
    const length = this.view.getUint32(at, this.littleEndian);
    if (lengths.length > 0 && !lengths.includes(length)) {
      throw source.error(at, `the record of ${what} has ${length} bytes, not ${lengths.join(" or ")}`);
    }
    this.at += FortranRecords.size(length);
    if (this.at > bytes.length) throw source.error(at, `the file ends in the middle of ${what}`);
    if (this.integerAt(this.at - MARKER) !== length)
      throw source.error(this.at - MARKER, `the record of ${what} does not end where it should`);
    return { start: at + MARKER, length };
  }

  integerAt(at: number): number {
    return this.view.getInt32(at, this.littleEndian);
  }

  /** The first `count` characters of a record. */
  text(what: string, count: number): string {
    const { start, length } = this.take(what);
    const padded = this.bytes.subarray(start, start + Math.min(count, length));
    return decodeText(padded.filter((byte) => byte !== 0)).trim();
  }

  integers(what: string, count: number): Int32Array {
    const { start } = this.take(what, 4 * count);
    return new Int32Array(count).map((_, k) => this.integerAt(start + 4 * k));
  }

  /** The record's length tells single from double precision; titles are often wrong about it. */
  reals(what: string, count: number): Float64Array {
    const { start, length } = this.take(what, 4 * count, 8 * count);
    const { view, littleEndian } = this;
    const single = length === 4 * count;
    return new Float64Array(count).map((_, k) =>
      single ? view.getFloat32(start + 4 * k, littleEndian) : view.getFloat64(start + 8 * k, littleEndian),
    );
  }
}
