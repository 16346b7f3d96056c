import { type ByteSource, checkPart, damaged, readPart, viewOf } from "../byte-source.js";
import { checkLimit } from "../limits.js";
import { NUMBER_READERS, type NumberType, readNumbers, sizeOf } from "../number-types.js";

const TAGS = {
  NewSubfileType: 254,
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  StripOffsets: 273,
  Orientation: 274,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  PlanarConfiguration: 284,
  Predictor: 317,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  ExtraSamples: 338,
  SampleFormat: 339,
  ModelPixelScale: 33550,
  ModelTiepoint: 33922,
  ModelTransformation: 34264,
  GeoKeyDirectory: 34735,
  GeoDoubleParams: 34736,
  GeoAsciiParams: 34737,
  GdalMetadata: 42112,
  GdalNoData: 42113,
};

export type Tag = keyof typeof TAGS;

/** The tags of one image that Shoal uses. Text is held as its bytes. */
export interface Directory {
  readonly littleEndian: boolean;
  readonly tags: Partial<Record<Tag, Float64Array>>;
}

const NAMES = new Map(Object.entries(TAGS).map(([name, code]) => [code, name as Tag]));
/** TIFF 6.0 section 2, and BigTIFF. */
const FIELD_TYPES: Partial<Record<number, NumberType>> = {
  1: "u1",
  2: "u1",
  3: "u2",
  4: "u4",
  6: "i1",
  7: "u1",
  8: "i2",
  9: "i4",
  11: "f4",
  12: "f8",
  16: "u8",
  17: "i8",
};
const MOST_IMAGES = 1000;
const MOST_TAGS = 4096;
const MOST_TAG_VALUES = 50_000_000;
const EXPORT = "Export the one image that is needed, for example with gdal_translate.";

/**
 * The images of a TIFF or BigTIFF file. The geotiff library is not used for this part, since it takes memory for
 * any count that a damaged tag claims, and reads long big-endian lists as little-endian.
 */
export async function readDirectories(source: ByteSource, file: string): Promise<Directory[]> {
  const head = viewOf(await readPart(source, file, 0, 16));
  const littleEndian = head.getUint8(0) === "I".charCodeAt(0);
  const isBig = head.getUint16(2, littleEndian) === 43;
  const [countType, wordType]: NumberType[] = isBig ? ["u8", "u8"] : ["u2", "u4"];
  const word = sizeOf(wordType);
  const wordAt = (view: DataView, at: number): number => NUMBER_READERS[wordType](view, at, littleEndian);
  const part = async (offset: number, length: number): Promise<DataView> =>
    viewOf(await readPart(source, file, offset, length));

  const directories: Directory[] = [];
  const seen = new Set<number>();
  let held = 0;
  for (let offset = wordAt(head, word); offset !== 0; ) {
    if (seen.has(offset)) throw damaged(file, "its list of images runs in a circle");
    checkLimit(file, seen.add(offset).size, MOST_IMAGES, "images", EXPORT);
    const count = NUMBER_READERS[countType](await part(offset, sizeOf(countType)), 0, littleEndian);
    if (count > MOST_TAGS) throw damaged(file, `an image claims ${count} tags`);
    const end = count * (4 + 2 * word);
    const entries = await part(offset + sizeOf(countType), end + word);
    const tags: Directory["tags"] = {};
    for (let at = 0; at < end; at += 4 + 2 * word) {
      const name = NAMES.get(entries.getUint16(at, littleEndian));
      if (!name) continue;
      const type = FIELD_TYPES[entries.getUint16(at + 2, littleEndian)];
      if (!type) throw damaged(file, `the tag ${name} is of an unknown type`);
      const length = wordAt(entries, at + 4);
      const [valueAt, size] = [at + 4 + word, length * sizeOf(type)];
      if (size > word) checkPart(source, file, wordAt(entries, valueAt), size);
      held += length;
      checkLimit(file, held, MOST_TAG_VALUES, "values in tags", EXPORT);
      tags[name] =
        size > word
          ? readNumbers(await part(wordAt(entries, valueAt), size), type, littleEndian, 0, length)
          : readNumbers(entries, type, littleEndian, valueAt, length);
    }
    directories.push({ littleEndian, tags });
    offset = wordAt(entries, end);
  }
  return directories;
}

export function tagText(bytes: Float64Array | undefined): string | undefined {
  return bytes && new TextDecoder().decode(Uint8Array.from(bytes)).replace(/\0+$/, "");
}
