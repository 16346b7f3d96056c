/** The kind of a binary number, then its size in bytes. */
export type NumberType = "i1" | "u1" | "i2" | "u2" | "i4" | "u4" | "i8" | "u8" | "f4" | "f8";

export const NUMBER_READERS: Record<
  NumberType,
  (view: DataView, at: number, littleEndian: boolean) => number
> = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

export function isNumberType(name: string): name is NumberType {
  return Object.hasOwn(NUMBER_READERS, name);
}

export function sizeOf(type: NumberType): number {
  return Number(type[1]);
}

/** `stride` is the distance in bytes from one number to the next. */
export function readNumbers(
  view: DataView,
  type: NumberType,
  littleEndian: boolean,
  at: number,
  count: number,
  stride = sizeOf(type),
): Float64Array {
  const read = NUMBER_READERS[type];
  const numbers = new Float64Array(count);
  for (let index = 0; index < count; index++) numbers[index] = read(view, at + index * stride, littleEndian);
  return numbers;
}
