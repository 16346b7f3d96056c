import { deflateSync, inflateSync } from "fflate";
import type { Values } from "./report.js";

/** Fields on one grid, at one time. */
export interface Layers<Field = Float64Array> {
  readonly time: number;
  readonly columns: number;
  readonly rows: number;
  readonly fields: readonly Field[];
}

interface PackedField {
  readonly values: Values;
  /** Stores the square root, which keeps shallow water apart beside an ocean. */
  readonly isRooted?: boolean;
}

type Bits = 12 | 16;

// The header is the format, the bits of a value, the number of fields, whether the body is deflated (a byte
// each), columns and rows (16 bits each) and the time. Then each field has its least value, its step and a byte
// for `isRooted`. The body holds the differences of successive codes: all low bytes, then all high parts.
const FORMAT = 1;
const HEADER = 16;
const FIELD_HEADER = 17;
/** Below this many bytes, starting the compressor costs more than it saves. */
const WORTH_DEFLATING = 10_000;

/** Quantises each field over its own range. Values that are not finite come back as NaN. */
export function pack({ time, columns, rows, fields }: Layers<PackedField>, bits: Bits): Uint8Array {
  const head = new DataView(new ArrayBuffer(HEADER + FIELD_HEADER * fields.length));
  const cells = columns * rows;
  const count = cells * fields.length;
  const body = new Uint8Array(Math.ceil((count * bits) / 8));
  const top = 2 ** bits - 1;
  for (const [field, { values: given, isRooted }] of fields.entries()) {
    const values = isRooted ? new Float64Array(given).map(Math.sqrt) : given;
    const [low, high] = finiteRange(values) ?? [0, 0];
    const step = (high - low) / (top - 1);
    head.setFloat64(HEADER + FIELD_HEADER * field, low);
    head.setFloat64(HEADER + FIELD_HEADER * field + 8, step);
    head.setUint8(HEADER + FIELD_HEADER * field + 16, isRooted ? 1 : 0);
    for (let cell = 0, before = 0; cell < cells; cell++) {
      const code = Number.isFinite(values[cell]) ? 1 + Math.round((values[cell] - low) / (step || 1)) : 0;
      // The bias keeps the high part of small falls and small rises the same.
      const difference = (code - before + 128) & top;
      const at = field * cells + cell;
      body[at] = difference;
      if (bits === 16) body[count + at] = difference >> 8;
      else body[count + (at >> 1)] |= (difference >> 8) << (4 * (at & 1));
      before = code;
    }
  }
  const deflated = body.length < WORTH_DEFLATING ? body : deflateSync(body, { level: 1 });
  const stored = deflated.length < body.length ? deflated : body;
  head.setUint16(4, columns);
  head.setUint16(6, rows);
  head.setFloat64(8, time);
  const bytes = new Uint8Array(head.byteLength + stored.length);
  bytes.set(new Uint8Array(head.buffer));
  bytes.set([FORMAT, bits, fields.length, stored === body ? 0 : 1]);
  bytes.set(stored, head.byteLength);
  return bytes;
}

/** What can be read without inflating. */
export function describe(bytes: Uint8Array): Omit<Layers, "fields"> & { readonly fieldCount: number } {
  if (bytes.length < HEADER || bytes[0] !== FORMAT) {
    throw new RangeError(`A frame is not of format ${FORMAT}: it is damaged, or from another version.`);
  }
  const head = new DataView(bytes.buffer, bytes.byteOffset);
  return {
    time: head.getFloat64(8),
    columns: head.getUint16(4),
    rows: head.getUint16(6),
    fieldCount: bytes[2],
  };
}

export function unpack(bytes: Uint8Array): Layers {
  const { time, columns, rows, fieldCount } = describe(bytes);
  const head = new DataView(bytes.buffer, bytes.byteOffset);
  const stored = bytes.subarray(HEADER + FIELD_HEADER * fieldCount);
  const body = bytes[3] ? inflateSync(stored) : stored;
  const [bits, cells] = [bytes[1], columns * rows];
  const [count, top] = [cells * fieldCount, 2 ** bits - 1];
  const fields = Array.from({ length: fieldCount }, (_, field) => {
    const start = HEADER + FIELD_HEADER * field;
    const [low, step, isRooted] = [head.getFloat64(start), head.getFloat64(start + 8), bytes[start + 16]];
    const values = new Float64Array(cells);
    for (let cell = 0, code = 0; cell < cells; cell++) {
      const at = field * cells + cell;
      const high = bits === 16 ? body[count + at] : (body[count + (at >> 1)] >> (4 * (at & 1))) & 15;
      code = (code + (high << 8) + body[at] - 128) & top;
      const value = code === 0 ? NaN : low + (code - 1) * step;
      values[cell] = isRooted ? value * value : value;
    }
    return values;
  });
  return { time, columns, rows, fields };
}

/** Undefined if no value is finite. */
export function finiteRange(...sets: readonly Values[]): [number, number] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const values of sets) {
    for (let at = 0; at < values.length; at++) {
      if (!Number.isFinite(values[at])) continue;
      if (values[at] < low) low = values[at];
      if (values[at] > high) high = values[at];
    }
  }
  return low <= high ? [low, high] : undefined;
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
