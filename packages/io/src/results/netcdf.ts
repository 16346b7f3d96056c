import { BYTES_IN, encode, joined, padded, utf8 } from "./bytes.js";
import { plainText } from "./text.js";

const TYPE_CODES = { text: 2, i32: 4, f32: 5, f64: 6 } as const;
const LIST = { dimensions: 10, variables: 11, attributes: 12 };

/** All are a multiple of four bytes wide, so data need no padding. */
export type NetcdfType = "i32" | "f32" | "f64";

export type Attribute = string | { readonly type: NetcdfType; readonly values: readonly number[] };
export type Attributes = Readonly<Record<string, Attribute | undefined>>;

export interface Variable {
  readonly name: string;
  readonly type: NetcdfType;
  readonly dimensions: readonly string[];
  readonly attributes: Attributes;
}

export interface Dataset {
  /** The record dimension has length 0. */
  readonly dimensions: Readonly<Record<string, number>>;
  readonly attributes: Attributes;
  readonly variables: readonly Variable[];
}

export const RECORD_COUNT_OFFSET = 4;

export function recordCount(count: number): Uint8Array {
  return words(count);
}

/** Of a fixed variable, or of one record of another. */
export const MOST_SLAB_BYTES = 2 ** 32 - 4;

/** Where everything lies in a file. */
export interface Plan {
  /** With a count of no records. */
  readonly header: Uint8Array;
  /** Of each variable's values; for a record variable, those of the first record. */
  readonly offsets: ReadonlyMap<Variable, number>;
  readonly firstRecord: number;
  /** A slab of each record variable, in their order. */
  readonly recordBytes: number;
}

/** Of a classic 64-bit-offset file: the header, then each fixed variable, then the records. */
export function planOf(dataset: Dataset): Plan {
  const offsets = new Map<Variable, number>();
  let offset = header(dataset, offsets).length;
  const place = (inRecords: boolean): number => {
    for (const variable of dataset.variables) {
      if ((dataset.dimensions[variable.dimensions[0]] === 0) !== inRecords) continue;
      offsets.set(variable, offset);
      offset += slabBytes(dataset, variable);
    }
    return offset;
  };
  const [firstRecord, end] = [place(false), place(true)];
  return { header: header(dataset, offsets), offsets, firstRecord, recordBytes: end - firstRecord };
}

/** Where the first global attribute, of this name, has its length, which its value follows. */
export function firstAttributeOffset(dataset: Dataset, name: string): number {
  return joined([opening(dataset), words(LIST.attributes, 1), counted(name), words(TYPE_CODES.text)]).length;
}

function slabBytes(dataset: Dataset, { type, dimensions }: Variable): number {
  return dimensions.reduce<number>((bytes, each) => bytes * (dataset.dimensions[each] || 1), BYTES_IN[type]);
}

function opening(dataset: Dataset): Uint8Array {
  const dimensions = Object.entries(dataset.dimensions).map(([name, length]) => [
    counted(name),
    words(length),
  ]);
  return joined([utf8("CDF\x02"), recordCount(0), list(LIST.dimensions, dimensions)]);
}

function header(dataset: Dataset, offsets: ReadonlyMap<Variable, number>): Uint8Array {
  const dimensionNames = Object.keys(dataset.dimensions);
  const variables = dataset.variables.map((variable) => [
    counted(variable.name),
    words(variable.dimensions.length, ...variable.dimensions.map((name) => dimensionNames.indexOf(name))),
    attributeList(variable.attributes),
    words(TYPE_CODES[variable.type], slabBytes(dataset, variable)),
    encode("u64", "big", [offsets.get(variable) ?? 0]),
  ]);
  return joined([opening(dataset), attributeList(dataset.attributes), list(LIST.variables, variables)]);
}

function attributeList(attributes: Attributes): Uint8Array {
  const items = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === "string") return [[counted(name), words(TYPE_CODES.text), counted(value)]];
    const { type, values } = value;
    return [[counted(name), words(TYPE_CODES[type], values.length), encode(type, "big", values)]];
  });
  return list(LIST.attributes, items);
}

function list(tag: number, items: readonly Uint8Array[][]): Uint8Array {
  return joined([words(items.length ? tag : 0, items.length), ...items.flat()]);
}

function counted(text: string): Uint8Array {
  const bytes = utf8(plainText(text));
  return joined([words(bytes.length), padded(bytes)]);
}

function words(...values: number[]): Uint8Array {
  return encode("u32", "big", values);
}
