import { FormatError } from "../../format-error.js";
import { viewOf } from "../byte-source.js";
import type { Directory } from "./directory.js";

/** `size` is that of a whole block. A damaged one gives too few bytes, or throws anything. */
export type Decompress = (block: Uint8Array, size: number) => Uint8Array | Promise<Uint8Array>;

export const REWRITE =
  "Convert it with GIS software, such as `gdal_translate -ot Float32 -co COMPRESS=DEFLATE IN OUT.tif`.";

export const UNCOMPRESSED = 1;
const [LZW, DEFLATE, PACKBITS, OLD_DEFLATE, ZSTD] = [5, 8, 32773, 32946, 50000];
const OTHERS: Partial<Record<number, string>> = {
  6: "JPEG",
  7: "JPEG",
  34712: "JPEG 2000",
  34887: "LERC",
  34925: "LZMA",
  50001: "WebP",
};

export async function decompressor({ tags }: Directory, file: string): Promise<Decompress> {
  const method = tags.Compression?.[0] ?? UNCOMPRESSED;
  if (method === UNCOMPRESSED) return (block) => block;
  if (method === LZW) return decodeLzw;
  if (method === ZSTD) {
    // Told no size, as the geotiff library calls it, this decoder loops for ever on a damaged block.
    const decoder = new (await import("zstddec")).ZSTDDecoder();
    await decoder.init();
    return (block, size) => decoder.decode(block, size);
  }
  if (![DEFLATE, OLD_DEFLATE, PACKBITS].includes(method)) {
    throw new FormatError(
      file,
      undefined,
      `its compression, ${OTHERS[method] ?? `number ${method}`}, is not read`,
      REWRITE,
    );
  }
  const { getDecoder } = await import("geotiff");
  // Predictors are undone here, since the library's assume little-endian files.
  const decoder = await getDecoder(method, {
    predictor: 1,
    tileWidth: 0,
    tileHeight: 0,
    bitsPerSample: 8,
    planarConfiguration: 1,
  });
  return async (block) => new Uint8Array(await decoder.decode(new Uint8Array(block).buffer));
}

/**
 * TIFF 6.0 section 13. Each string in the table is a stretch of the output. The library's decoder can run until
 * memory is gone on a damaged block; this one stops at `size`.
 */
function decodeLzw(block: Uint8Array, size: number): Uint8Array {
  const [CLEAR, END, FIRST, CODES] = [256, 257, 258, 4096];
  const output = new Uint8Array(size);
  const starts = new Int32Array(CODES + 1);
  let [written, next, width, bits, held] = [0, FIRST, 9, 0, 0];
  for (let at = 0; at < block.length && written < size; ) {
    bits = (bits << 8) | block[at++];
    held += 8;
    if (held < width) continue;
    held -= width;
    const code = (bits >> held) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [next, width] = [FIRST, 9];
      continue;
    }
    if (code >= next) throw new Error("an LZW code is not in the table");
    // The string that this code starts, with one more byte, is the table's next.
    if (next <= CODES) starts[next++] = written;
    if (code < CLEAR) output[written++] = code;
    else
      for (let from = starts[code]; from <= starts[code + 1] && written < size; )
        output[written++] = output[from++];
    if (next === 1 << width && width < 12) width++;
  }
  return output.subarray(0, written);
}

/** TIFF 6.0 section 14: each sample is stored as its difference from the one `samples` before it. */
export function undoDifferences(
  line: Uint8Array,
  bytes: number,
  samples: number,
  littleEndian: boolean,
): void {
  const view = viewOf(line);
  const back = bytes * samples;
  for (let at = back; at < line.length; at += bytes) {
    if (bytes === 1) line[at] += line[at - back];
    else if (bytes === 2)
      view.setUint16(
        at,
        view.getUint16(at, littleEndian) + view.getUint16(at - back, littleEndian),
        littleEndian,
      );
    else if (bytes === 4)
      view.setUint32(
        at,
        view.getUint32(at, littleEndian) + view.getUint32(at - back, littleEndian),
        littleEndian,
      );
    else
      view.setBigUint64(
        at,
        view.getBigUint64(at, littleEndian) + view.getBigUint64(at - back, littleEndian),
        littleEndian,
      );
  }
}

/** TIFF Technical Note 3: the bytes of a line are grouped, most significant first, and then differenced. */
export function undoFloatDifferences(
  line: Uint8Array,
  bytes: number,
  samples: number,
  littleEndian: boolean,
): void {
  const grouped = new Uint8Array(line);
  undoDifferences(grouped, 1, samples, littleEndian);
  const count = line.length / bytes;
  for (let byte = 0; byte < bytes; byte++) {
    const place = littleEndian ? bytes - 1 - byte : byte;
    for (let index = 0; index < count; index++) line[index * bytes + place] = grouped[byte * count + index];
  }
}
