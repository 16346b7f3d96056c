import { FormatError } from "../../format-error.js";
import { type ByteSource, checkPart, damaged, readHead, readPart, viewOf } from "../byte-source.js";
import { checkLimit } from "../limits.js";
import { NUMBER_READERS, type NumberType, readNumbers, sizeOf } from "../number-types.js";
import { type Attribute, type Dataset, MOST_NAMES, type Variable } from "./variable.js";

/** By their codes, from 1. */
const TYPES = ["i1", "text", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8"] as const;
const [DIMENSIONS, VARIABLES, ATTRIBUTES] = [10, 11, 12];
const LARGEST_HEADER_BYTES = 2 ** 26;
const STREAMING = [2 ** 32 - 1, 2 ** 64];

interface Entry extends Omit<Variable, "read"> {
  readonly begin: number;
  readonly isRecord: boolean;
  /** Of one record, or of the whole if there are none. */
  readonly bytes: number;
}

/** Thrown when the header goes on beyond the bytes in hand. */
class MoreNeeded extends Error {}

/** The formats CDF-1, CDF-2 and CDF-5. No library reads them in parts. */
export async function openClassic(source: ByteSource, file: string): Promise<Dataset> {
  const { records, entries } = await readHeader(source, file);
  const inRecord = entries.filter(({ isRecord }) => isRecord);
  // A lone record variable is not padded.
  const recordBytes =
    inRecord.length === 1 ? inRecord[0].bytes : inRecord.reduce((sum, { bytes }) => sum + padded(bytes), 0);
  const count = STREAMING.includes(records)
    ? Math.floor((source.size - (inRecord[0]?.begin ?? 0)) / recordBytes)
    : records;
  const variables = entries.map((entry): Variable => {
    const { begin, isRecord, bytes, type = "u1" } = entry;
    if (!isRecord || count > 0)
      checkPart(source, file, begin, bytes + (isRecord ? (count - 1) * recordBytes : 0));
    const shape = isRecord ? [count, ...entry.shape.slice(1)] : entry.shape;
    const strides = shape.map((_, at) =>
      isRecord && at === 0 ? recordBytes : product(shape.slice(at + 1)) * sizeOf(type),
    );
    const read: Variable["read"] = async (start, counts) => {
      const values = new Float64Array(product(counts));
      const last = shape.length - 1;
      const run = strides[last] === sizeOf(type) ? counts[last] : 1;
      for (let done = 0; done < values.length; done += run) {
        const index = (at: number): number =>
          start[at] + (Math.floor(done / product(counts.slice(at + 1))) % counts[at]);
        const offset = strides.reduce((sum, stride, at) => sum + stride * index(at), begin);
        values.set(
          readNumbers(viewOf(await readPart(source, file, offset, run * sizeOf(type))), type, false, 0, run),
          done,
        );
      }
      return values;
    };
    return { ...entry, shape, read };
  });
  return { variables };
}

async function readHeader(source: ByteSource, file: string): Promise<{ records: number; entries: Entry[] }> {
  for (let length = 2 ** 14; length <= LARGEST_HEADER_BYTES; length *= 16) {
    try {
      return new HeaderReader(await readHead(source, file, length), source.size, file).header();
    } catch (error) {
      if (!(error instanceof MoreNeeded)) throw error;
    }
  }
  throw new FormatError(
    file,
    undefined,
    "its header is over the limit of 64 MB",
    "Export the one variable that is needed.",
  );
}

class HeaderReader {
  private at = 4;
  private readonly version: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly fileSize: number,
    private readonly file: string,
  ) {
    this.version = bytes[3];
  }

  header(): { records: number; entries: Entry[] } {
    const records = this.count();
    const dimensions = this.list(DIMENSIONS, () => ({ name: this.name(), length: this.count() }));
    this.attributes();
    const entries = this.list(VARIABLES, (): Entry => {
      const name = this.name();
      const used = this.several(
        () => dimensions[this.count()] ?? this.fail("a variable has an unknown dimension"),
      );
      const attributes = this.attributes();
      const type = this.type();
      // The stored size overflows for large variables, so it is worked out from the shape.
      this.count();
      const begin = this.number(this.version === 1 ? "u4" : "u8");
      const shape = used.map(({ length }) => length);
      const isRecord = shape[0] === 0;
      const bytes = product(shape.slice(Number(isRecord))) * sizeOf(type ?? "u1");
      return {
        name,
        dimensions: used.map((each) => each.name),
        shape,
        type,
        attributes,
        begin,
        isRecord,
        bytes,
      };
    });
    return { records, entries };
  }

  private attributes(): Map<string, Attribute> {
    return new Map(
      this.list(ATTRIBUTES, (): [string, Attribute] => {
        const [name, type, count] = [this.name(), this.type(), this.count()];
        return [
          name,
          type
            ? [...readNumbers(viewOf(this.take(count * sizeOf(type))), type, false, 0, count)]
            : this.text(count),
        ];
      }),
    );
  }

  private list<Item>(tag: number, item: () => Item): Item[] {
    const found = this.number("u4");
    if (found !== tag && found !== 0) this.fail("its header is not in order");
    return this.several(item);
  }

  private several<Item>(item: () => Item): Item[] {
    const length = this.count();
    if (length > this.fileSize) this.fail(`its header claims ${length} entries`);
    checkLimit(
      this.file,
      length,
      MOST_NAMES,
      "dimensions, variables or attributes",
      "Export the one variable that is needed.",
    );
    return Array.from({ length }, item);
  }

  private type(): NumberType | undefined {
    const type = TYPES[this.number("u4") - 1] ?? this.fail("its header has an unknown type");
    return type === "text" ? undefined : type;
  }

  private name(): string {
    return this.text(this.count());
  }

  private text(length: number): string {
    const bytes = this.take(length);
    return new TextDecoder().decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
  }

  private count(): number {
    return this.number(this.version === 5 ? "u8" : "u4");
  }

  private number(type: NumberType): number {
    return NUMBER_READERS[type](viewOf(this.take(sizeOf(type))), 0, false);
  }

  private take(length: number): Uint8Array {
    const start = this.at;
    this.at += padded(length);
    if (this.at > this.fileSize) this.fail("the file ends inside its header");
    if (this.at > this.bytes.length) throw new MoreNeeded();
    return this.bytes.subarray(start, start + length);
  }

  private fail(problem: string): never {
    throw damaged(this.file, problem);
  }
}

function padded(bytes: number): number {
  return 4 * Math.ceil(bytes / 4);
}

function product(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a * b, 1);
}
