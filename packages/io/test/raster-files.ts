import { deflateSync } from "node:zlib";
import { expect } from "@jest/globals";
import {
  FormatError,
  memorySource,
  openRaster,
  type RasterOptions,
  type WindowOptions,
} from "../src/index.js";

/** One tilted plane on cells that are not square, exact in single precision. */
export const GRID = { columns: 7, rows: 5, x0: 382251, y0: 6354266.5, dx: 2, dy: 3 };
export const plane = (x: number, y: number) => 20 + 0.25 * (x - 382250) - 0.125 * (y - 6354265);
export const XS = Array.from({ length: GRID.columns }, (_, at) => GRID.x0 + at * GRID.dx);
export const YS = Array.from({ length: GRID.rows }, (_, at) => GRID.y0 + at * GRID.dy);
export const SOUTH_UP = YS.map((y) => XS.map((x) => plane(x, y)));
export const NORTH_UP = SOUTH_UP.toReversed();
export const TRANSPOSED = XS.map((x) => YS.map((y) => plane(x, y)));
export const PLANE = { ...GRID, values: Float64Array.from(SOUTH_UP.flat()) };

export const open = (bytes: Uint8Array, options?: RasterOptions) =>
  openRaster(memorySource(bytes), "bed", options);

/** The option that puts files beside "bed", by their endings. */
export const beside = (files) => ({
  sidecar(name) {
    const found = files[name.replace(/^bed\./, "")];
    return typeof found === "string" ? new TextEncoder().encode(found) : found;
  },
});

export async function cells(bytes: Uint8Array, options?: RasterOptions, window?: WindowOptions) {
  const file = await open(bytes, options);
  try {
    return await file.read(window);
  } finally {
    file.close();
  }
}

/** The result or the refusal; any other exception fails the test. */
export const outcome = <Result>(promise: Promise<Result>) =>
  promise.catch((error) => {
    if (error instanceof FormatError) return error;
    throw error;
  });

export async function expectRefusal(promise: Promise<unknown>, message: RegExp) {
  expect(await outcome(promise)).toMatchObject({
    name: "FormatError",
    message: expect.stringMatching(message),
  });
}

const SETTERS = {
  u1: "Uint8",
  i1: "Int8",
  u2: "Uint16",
  i2: "Int16",
  u4: "Uint32",
  i4: "Int32",
  u8: "BigUint64",
  f4: "Float32",
  f8: "Float64",
};
type Type = keyof typeof SETTERS;

function pack(type: Type, values: readonly number[], little = false) {
  const size = Number(type[1]);
  const view = new DataView(new ArrayBuffer(size * values.length));
  for (const [at, value] of values.entries())
    view[`set${SETTERS[type]}`](at * size, type === "u8" ? BigInt(value) : value, little);
  return Buffer.from(view.buffer);
}

type Tags = Record<number, [Type, number[]] | string | undefined>;

export interface TiffImage {
  lines?: number[][];
  bands?: number;
  type?: Type;
  tile?: number;
  deflate?: boolean;
  differenced?: boolean;
  tags?: Tags;
}

export const geoKeys = (keys: Record<number, number>, doubles: Record<number, number> = {}): Tags => {
  const entries = [
    ...Object.entries(keys).map(([key, value]) => [Number(key), 0, 1, value]),
    ...Object.keys(doubles).map((key, at) => [Number(key), 34736, 1, at]),
  ];
  return {
    34735: ["u2", [1, 1, 0, entries.length, ...entries.flat()]],
    34736: ["f8", Object.values(doubles)],
  };
};

/** A GeoTIFF of the plane, unless told otherwise, with a strip for each line or with tiles. */
export function tiff(images: TiffImage | TiffImage[] = {}, { little = true, big = false } = {}) {
  const word: Type = big ? "u8" : "u4";
  const numbers = (type: Type, ...values: number[]) => pack(type, values, little);
  const parts: Buffer[] = [];
  let size = big ? 16 : 8;
  const add = (bytes: Buffer) => {
    parts.push(bytes);
    size += bytes.length;
    return size - bytes.length;
  };
  let next = 0;
  for (const image of [images].flat().reverse()) {
    const { lines = NORTH_UP, bands = 1, type = "f4", tile, deflate, differenced } = image;
    const [width, height] = [lines[0].length / bands, lines.length];
    const [across, down] = tile ? [tile, tile] : [width, 1];
    const blocks: Buffer[] = [];
    for (let top = 0; top < height; top += down) {
      for (let left = 0; left < width; left += across) {
        const values = Array.from({ length: down }, (_, j) =>
          Array.from({ length: across * bands }, (_, i) => lines[top + j]?.[left * bands + i] ?? 0),
        ).flatMap((line) => (differenced ? line.map((value, at) => value - (line[at - bands] ?? 0)) : line));
        blocks.push((deflate ? deflateSync : Buffer.from)(pack(type, values, little)));
      }
    }
    const tags: Tags = {
      256: ["u4", [width]],
      257: ["u4", [height]],
      258: ["u2", Array(bands).fill(8 * Number(type[1]))],
      259: ["u2", [deflate ? 8 : 1]],
      277: ["u2", [bands]],
      317: ["u2", [differenced ? 2 : 1]],
      339: ["u2", Array(bands).fill("uif".indexOf(type[0]) + 1)],
      ...(tile ? { 322: ["u2", [tile]], 323: ["u2", [tile]] } : { 278: ["u2", [1]] }),
      [tile ? 324 : 273]: [word, blocks.map(add)],
      [tile ? 325 : 279]: [word, blocks.map(({ length }) => length)],
      33550: ["f8", [2, 3, 0]],
      33922: ["f8", [0, 0, 0, 382250, 6354280, 0]],
      ...image.tags,
    };
    const entries = Object.entries(tags).flatMap(([tag, value]) => {
      if (value === undefined) return [];
      const [kind, list] =
        typeof value === "string" ? (["u1", [...Buffer.from(`${value}\0`)]] as const) : value;
      const bytes = pack(kind, list, little);
      const code = typeof value === "string" ? 2 : { u2: 3, u4: 4, f8: 12, u8: 16 }[kind];
      const field =
        bytes.length > Number(word[1]) ? numbers(word, add(bytes)) : Buffer.concat([bytes], Number(word[1]));
      return [Buffer.concat([numbers("u2", Number(tag), code), numbers(word, list.length), field])];
    });
    next = add(Buffer.concat([numbers(big ? "u8" : "u2", entries.length), ...entries, numbers(word, next)]));
  }
  const head = [
    Buffer.from(little ? "II" : "MM"),
    numbers("u2", ...(big ? [43, 8, 0] : [42])),
    numbers(word, next),
  ];
  return Buffer.concat([...head, ...parts]);
}

export interface NcVariable {
  over: string[];
  type?: Type;
  values: number[];
  attributes?: Record<string, string | number | number[]>;
}
export type NcFile = Record<string, NcVariable>;

export const NC_PLANE: NcFile = {
  x: { over: ["x"], values: XS },
  y: { over: ["y"], values: YS },
  z: { over: ["y", "x"], type: "f4", values: SOUTH_UP.flat() },
};

/** A classic file, in which the dimension "time" is the one of records. */
export function classic(file: NcFile, version = 1) {
  const count = (value: number) => pack(version === 5 ? "u8" : "u4", [value]);
  const padded = (bytes: Buffer) => Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
  const name = (text: string) => [count(text.length), padded(Buffer.from(text))];
  const list = (tag: number, items: Buffer[][]) => [
    pack("u4", [items.length && tag]),
    count(items.length),
    ...items.flat(),
  ];
  const dimensions = [...new Set(Object.values(file).flatMap(({ over }) => over))];
  const records = file.time?.values.length ?? 0;
  const variables = Object.entries(file).map(([key, { over, type = "f8", values, attributes = {} }]) => {
    const size = over[0] === "time" ? values.length / records : values.length;
    const part = (record: number) => padded(pack(type, values.slice(record * size, (record + 1) * size)));
    return { key, over, type, attributes, part, isRecord: over[0] === "time" };
  });
  const [fixed, growing] = [false, true].map((wanted) =>
    variables.filter(({ isRecord }) => isRecord === wanted),
  );
  const header = (start: number) => {
    const stored = [...fixed, ...growing];
    return Buffer.concat([
      Buffer.from([67, 68, 70, version]),
      count(records),
      ...list(
        10,
        dimensions.map((key) => [...name(key), count(key === "time" ? 0 : file[key].values.length)]),
      ),
      ...list(12, []),
      ...list(
        11,
        stored.map(({ key, over, type, attributes, part }, at) => [
          ...name(key),
          count(over.length),
          ...over.map((each) => count(dimensions.indexOf(each))),
          ...list(
            12,
            Object.entries(attributes).map(([title, value]) =>
              typeof value === "string"
                ? [...name(title), pack("u4", [2]), ...name(value)]
                : [...name(title), pack("u4", [6]), count([value].flat().length), pack("f8", [value].flat())],
            ),
          ),
          pack("u4", [{ i1: 1, i2: 3, i4: 4, f4: 5, f8: 6 }[type]]),
          count(part(0).length),
          pack(version === 1 ? "u4" : "u8", [
            stored.slice(0, at).reduce((sum, each) => sum + each.part(0).length, start),
          ]),
        ]),
      ),
    ]);
  };
  const data = Array.from({ length: records }, (_, record) => growing.map(({ part }) => part(record)));
  return Buffer.concat([header(header(0).length), ...fixed.map(({ part }) => part(0)), ...data.flat()]);
}

export async function netcdf4(file: NcFile) {
  const h5 = await import("h5wasm");
  const { FS } = await h5.ready;
  const root = new h5.File("/made.nc", "w", { libver: "v108" });
  const arrays = { i1: Int8Array, i2: Int16Array, i4: Int32Array, f4: Float32Array, f8: Float64Array };
  const made = Object.entries(file).map(([name, { over, type = "f8", values, attributes = {} }]) => {
    const shape = over.map((each) => file[each].values.length);
    const packing =
      over.length > 1 ? { chunks: shape.map((length) => Math.min(length, 3)), compression: 4 } : {};
    const dataset = root.create_dataset({ name, data: arrays[type].from(values), shape, ...packing });
    for (const [key, value] of Object.entries(attributes)) {
      dataset.create_attribute(key, typeof value === "string" ? value : Float64Array.from([value].flat()));
    }
    if (over[0] === name) dataset.make_scale(name);
    return { dataset, over: over[0] === name ? [] : over };
  });
  for (const { dataset, over } of made)
    for (const [at, each] of over.entries()) dataset.attach_scale(at, `/${each}`);
  root.close();
  return FS.readFile("/made.nc") as Uint8Array;
}
