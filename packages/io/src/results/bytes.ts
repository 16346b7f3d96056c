import { viewOf } from "../raster/byte-source.js";

export const BYTES_IN = { u8: 1, u16: 2, i32: 4, u32: 4, u64: 8, f32: 4, f64: 8 } as const;

export type NumberType = keyof typeof BYTES_IN;
export type ByteOrder = "little" | "big";

export function encode(type: NumberType, order: ByteOrder, values: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(values.length * BYTES_IN[type]);
  const view = viewOf(bytes);
  const isLittle = order === "little";
  for (let at = 0; at < values.length; at++) {
    if (type === "f32") view.setFloat32(4 * at, values[at], isLittle);
    else if (type === "f64") view.setFloat64(8 * at, values[at], isLittle);
    else if (type === "u8") view.setUint8(at, values[at]);
    else if (type === "u16") view.setUint16(2 * at, values[at], isLittle);
    else if (type === "u64") view.setBigUint64(8 * at, BigInt(values[at]), isLittle);
    else view.setUint32(4 * at, values[at], isLittle);
  }
  return bytes;
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** With zeros up to a multiple of four bytes. */
export function padded(bytes: Uint8Array): Uint8Array {
  return joined([bytes, new Uint8Array(-bytes.length & 3)]);
}

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}
