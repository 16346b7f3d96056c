import * as h5 from "h5wasm";
import { FormatError } from "../../format-error.js";
import { type ByteSource, damaged, memorySource, readWhole, viewOf } from "../byte-source.js";
import { checkLimit } from "../limits.js";
import { isNumberType, NUMBER_READERS } from "../number-types.js";
import { type Attribute, type Dataset, MOST_NAMES, type Variable } from "./variable.js";

const KINDS = { integer: 0, float: 1 };
/** Deflate, shuffle, Fletcher's checksum, SZIP, N-bit and scale-offset. */
const LAST_BUILT_IN_FILTER = 6;
const ONLY_A_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
const DEEPEST_GROUP = 8;

let opened = 0;

/** NetCDF-4. HDF5 cannot wait for bytes, so a source that answers with promises is read whole. */
export async function openHdf5(given: ByteSource, file: string): Promise<Dataset> {
  const probe = given.read(0, 1);
  const source =
    "then" in probe ? await probe.then(async () => memorySource(await readWhole(given, file))) : given;
  const { FS, activate_throwing_error_handler } = await h5.ready;
  activate_throwing_error_handler();
  const path = `/shoal-raster-${opened++}`;
  mount(FS, path, source);
  const guarded = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw error instanceof FormatError ? error : damaged(file, "its NetCDF-4 structure cannot be read");
    }
  };
  let root: h5.File | undefined;
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    guarded(() => root?.close());
    FS.unlink(path);
  };
  try {
    return guarded(() => {
      root = new h5.File(path, "r");
      const variables = datasetsIn(root, file, 0, { names: 0 }).map((dataset) =>
        variableOf(dataset, file, guarded),
      );
      return {
        variables: variables.filter(
          ({ attributes }) => !String(attributes.get("NAME")).startsWith(ONLY_A_DIMENSION),
        ),
        close,
      };
    });
  } catch (error) {
    close();
    throw error;
  }
}

/** Shows the source as a file in the library's own file system. */
function mount(fileSystem: Awaited<typeof h5.ready>["FS"], path: string, source: ByteSource): void {
  fileSystem.writeFile(path, new Uint8Array());
  const node = fileSystem.lookupPath(path, {}).node as unknown as { usedBytes: number; stream_ops: object };
  node.usedBytes = source.size;
  const read = (_stream: unknown, heap: Int8Array, at: number, wanted: number, position: number): number => {
    const length = Math.max(0, Math.min(wanted, source.size - position));
    if (length === 0) return 0;
    const bytes = source.read(position, length) as Uint8Array;
    if (isEndlessHeap(source, position, bytes)) heap.fill(0, at, at + length);
    else heap.set(bytes, at);
    return length;
  };
  node.stream_ops = { ...node.stream_ops, read };
}

/**
 * A global heap has no checksum, and HDF5 walks a damaged one for ever if it meets an object of no size.
 * Such a heap is blanked, which the library then reports (HDF5 file format specification, III.E).
 */
function isEndlessHeap(source: ByteSource, position: number, bytes: Uint8Array): boolean {
  if (bytes.length < 16 || String.fromCharCode(...bytes.subarray(0, 5)) !== "GCOL\x01") return false;
  const size = NUMBER_READERS.u8(viewOf(bytes), 8, true);
  if (position + size > source.size) return true;
  const heap = viewOf(source.read(position, size) as Uint8Array);
  for (let at = 16; at + 16 <= size; ) {
    const length = NUMBER_READERS.u8(heap, at + 8, true);
    const step = heap.getUint16(at, true) === 0 ? length : 16 + 8 * Math.ceil(length / 8);
    if (step === 0 || at + step > size) return true;
    at += step;
  }
  return false;
}

function datasetsIn(group: h5.Group, file: string, depth: number, seen: { names: number }): h5.Dataset[] {
  const remedy = "Export the one variable that is needed.";
  checkLimit(file, depth, DEEPEST_GROUP, "levels of groups", remedy);
  return group.keys().flatMap((name) => {
    checkLimit(file, ++seen.names, MOST_NAMES, "variables", remedy);
    const entity = group.get(name);
    if (entity instanceof h5.Group) return datasetsIn(entity, file, depth + 1, seen);
    return entity instanceof h5.Dataset ? [entity] : [];
  });
}

function variableOf(
  dataset: h5.Dataset,
  file: string,
  guarded: <Result>(action: () => Result) => Result,
): Variable {
  const name = dataset.path.slice(1);
  const { type: kind, size, signed } = dataset.metadata;
  const type = `${kind === KINDS.float ? "f" : kind !== KINDS.integer ? "" : signed ? "i" : "u"}${size}`;
  const shape = dataset.shape ?? [];
  const attributes = attributesOf(dataset);
  const isCoordinate = attributes.get("CLASS") === "DIMENSION_SCALE";
  const dimensions = shape.map((_, at) =>
    isCoordinate ? name : (dataset.get_attached_scales(at)[0]?.slice(1) ?? ""),
  );
  const read: Variable["read"] = async (start, count) =>
    guarded(() => {
      const filter = dataset.filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
      if (filter) {
        const problem = `its compression, filter ${filter.id}, is not read`;
        throw new FormatError(file, undefined, problem, "Convert it with `nccopy -F none -d 4 IN OUT.nc`.");
      }
      const values = dataset.slice(start.map((first, at) => [first, first + count[at]]));
      return values instanceof BigInt64Array || values instanceof BigUint64Array
        ? Float64Array.from(values, Number)
        : new Float64Array(values as ArrayLike<number>);
    });
  return { name, dimensions, shape, type: isNumberType(type) ? type : undefined, attributes, read };
}

function attributesOf(dataset: h5.Dataset): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const [name, attribute] of Object.entries(dataset.attrs)) {
    if (name.endsWith("_LIST") || !attribute.shape) continue;
    const { value } = attribute;
    const items: unknown[] =
      typeof value === "object" && value ? Array.from(value as ArrayLike<unknown>) : [value];
    attributes.set(name, typeof items[0] === "string" ? items.join(" ") : items.map(Number));
  }
  return attributes;
}
