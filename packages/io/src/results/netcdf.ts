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
  /** Absent from record variables, and only from them. */
  readonly values?: ArrayLike<number>;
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

/** The size of one record: a slab of each record variable, in their order. */
export function recordBytes(dataset: Dataset): number {
  return dataset.variables.reduce((sum, each) => sum + (each.values ? 0 : slabBytes(dataset, each)), 0);
}

/** A classic 64-bit-offset file with no records, in pieces: the header, then each fixed variable. */
export function* netcdfStart(dataset: Dataset): Generator<Uint8Array> {
  const fixed = dataset.variables.filter(({ values }) => values);
  const offsets = new Map<Variable, number>();
  let offset = header(dataset, offsets).length;
  for (const variable of new Set([...fixed, ...dataset.variables])) {
    offsets.set(variable, offset);
    offset += slabBytes(dataset, variable);
  }
  yield header(dataset, offsets);
  for (const { type, values = [] } of fixed) yield encode(type, "big", values);
}

/** Where the first global attribute, of this name, has its length, which its value follows. */
export function firstAttributeOffset(dataset: Dataset, name: string): number {
  return joined([opening(dataset), words(LIST.attributes, 1), counted(name), words(TYPE_CODES.text)]).length;
}

function slabBytes(dataset: Dataset, { name, type, dimensions }: Variable): number {
  const size = dimensions.reduce<number>(
    (bytes, each) => bytes * (dataset.dimensions[each] || 1),
    BYTES_IN[type],
  );
  if (size < 2 ** 32) return size;
  throw new RangeError(
    `The variable ${name} is over the 4 GiB that classic NetCDF allows. Use a coarser mesh.`,
  );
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
