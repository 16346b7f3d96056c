import { Inflate } from "fflate";
import { quoted } from "../format-error.js";
import { viewOf } from "../raster/byte-source.js";
import type { Sidecars } from "./shapefile.js";
import type { ShapeList } from "./shapes.js";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
/** Inflating this many bytes at a time stops a false length after at most 16 MB. */
const CHUNK = 16_384;
const UNPACK = "Unpack it and give the .shp.";

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);
}

/** The one shapefile in an archive. The directory is read here because fflate's reader checks no sums. */
export function unzipShapefile(
  bytes: Uint8Array,
  largest: number,
  list: ShapeList,
): Sidecars & { shp: Uint8Array; name: string } {
  const view = viewOf(bytes);
  const damaged = (): Error => list.error(undefined, "the archive is damaged or cut short");
  const field = (at: number, width: 2 | 4): number => {
    if (at < 0 || at + width > bytes.length) throw damaged();
    return width === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (field(end, 4) !== END_OF_DIRECTORY) end--;
  const entries: { name: string; at: number }[] = [];
  for (let at = field(end + 16, 4); entries.length < field(end + 10, 2); ) {
    if (field(at, 4) !== DIRECTORY_ENTRY) throw damaged();
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + field(at + 28, 2))),
      at,
    });
    at += 46 + field(at + 28, 2) + field(at + 30, 2) + field(at + 32, 2);
  }
  const layers = entries.filter(({ name }) => /\.shp$/i.test(name) && !/(^|\/)\._/.test(name));
  if (layers.length !== 1) {
    const remedy = layers.length > 1 ? UNPACK : "If it is a workbook, save the sheet as CSV.";
    throw list.error(undefined, `the archive holds ${layers.length} shapefiles, not one`, remedy);
  }

  const unpack = ({ name, at }: { name: string; at: number }): Uint8Array => {
    const [method, size, local] = [field(at + 10, 2), field(at + 24, 4), field(at + 42, 4)];
    if (field(at + 8, 2) & 1 || (method !== STORED && method !== DEFLATED)) {
      throw list.error(
        undefined,
        `${quoted(name)} is encrypted, or packed by another method than Deflate`,
        UNPACK,
      );
    }
    if (size > largest) {
      throw list.error(
        undefined,
        `${quoted(name)} is over the limit of ${largest / 2 ** 20} MB`,
        "Clip the layer to the site.",
      );
    }
    const start = local + 30 + field(local + 26, 2) + field(local + 28, 2);
    const packed = bytes.subarray(start, start + field(at + 20, 4));
    const content = method === STORED ? packed : inflate(packed, size);
    if (!content || checksum(content) !== field(at + 16, 4)) throw damaged();
    return content;
  };
  const [layer] = layers;
  const [dbf, prj, cpg, shx] = ["dbf", "prj", "cpg", "shx"].map((ending) => {
    const entry = entries.find(
      ({ name }) => name.toLowerCase() === layer.name.slice(0, -3).toLowerCase() + ending,
    );
    return entry && unpack(entry);
  });
  return { name: layer.name.replace(/\p{C}/gu, "\ufffd"), shp: unpack(layer), dbf, prj, cpg, shx };
}

function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    content.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  } catch {
    return undefined;
  }
  return filled === size ? content : undefined;
}

function checksum(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1) >>> 0;
}
