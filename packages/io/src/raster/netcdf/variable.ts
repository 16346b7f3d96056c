import type { NumberType } from "../number-types.js";

export type Attribute = string | readonly number[];

/** A variable of a classic or NetCDF-4 file. */
export interface Variable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** Absent for text. */
  readonly type?: NumberType;
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** A box of raw values, the last dimension fastest. */
  read(start: readonly number[], count: readonly number[]): Promise<Float64Array>;
}

export interface Dataset {
  readonly variables: readonly Variable[];
  close?(): void;
}

export const MOST_NAMES = 100_000;

/** What NetCDF writes where nothing was stored. Bytes have none, since their range is too small to spare one. */
const DEFAULT_FILLS: Partial<Record<NumberType, number>> = {
  i2: -32767,
  u2: 65535,
  i4: -2147483647,
  u4: 4294967295,
  i8: -(2 ** 63),
  u8: 2 ** 64,
  f4: 9.969209968386869e36,
  f8: 9.969209968386869e36,
};

export function textOf({ attributes }: Variable, name: string): string | undefined {
  const value = attributes.get(name);
  return typeof value === "string" ? value.trim() : undefined;
}

export function numbersOf({ attributes }: Variable, name: string): readonly number[] {
  const value = attributes.get(name) ?? [];
  return typeof value === "string" ? (value.match(/[^\s,]+/g) ?? []).map(Number) : value;
}

/** Turns raw values into real ones, in place, with NaN for those missing (CF sections 2.5.1 and 8.1). */
export function unpacker(variable: Variable): (values: Float64Array) => Float64Array {
  const { type = "f8" } = variable;
  const wrap =
    type[0] === "i" && textOf(variable, "_Unsigned")?.toLowerCase() === "true" ? 256 ** Number(type[1]) : 0;
  const stored = (value: number): number =>
    type === "f4" ? Math.fround(value) : value < 0 ? value + wrap : value;
  const [fill = DEFAULT_FILLS[type] ?? NaN] = numbersOf(variable, "_FillValue");
  const markers = [fill, ...numbersOf(variable, "missing_value")].map(stored);
  const range = numbersOf(variable, "valid_range");
  const [least = -Infinity, most = Infinity] = [
    range[0] ?? numbersOf(variable, "valid_min")[0],
    range[1] ?? numbersOf(variable, "valid_max")[0],
  ].map((limit) => (limit === undefined ? undefined : stored(limit)));
  const [[scale = 1], [offset = 0]] = [
    numbersOf(variable, "scale_factor"),
    numbersOf(variable, "add_offset"),
  ];
  return (values) => {
    for (let at = 0; at < values.length; at++) {
      const raw = stored(values[at]);
      values[at] = raw < least || raw > most || markers.includes(raw) ? NaN : raw * scale + offset;
    }
    return values;
  };
}
