import { FormatError } from "../../format-error.js";
import { type ByteSource, checkPart, damaged, readPart, viewOf } from "../byte-source.js";
import { checkLimit, checkSide } from "../limits.js";
import { isNumberType, type NumberType, readNumbers } from "../number-types.js";
import type { Span } from "../stored-grid.js";
import {
  type Decompress,
  decompressor,
  REWRITE,
  UNCOMPRESSED,
  undoDifferences,
  undoFloatDifferences,
} from "./compression.js";
import type { Directory, Tag } from "./directory.js";

const LARGEST_BLOCK_BYTES = 1_000_000_000;
const SAMPLE_KINDS: Partial<Record<number, string>> = { 1: "u", 2: "i", 3: "f" };
const PREDICTORS = [undefined, undefined, undoDifferences, undoFloatDifferences];

/** The pixels of one image, which lie in blocks: strips or tiles. */
export class TiffImage {
  readonly width: number;
  readonly height: number;
  readonly bands: number;
  private readonly type: NumberType | "bit";
  private readonly bits: number;
  /** How many bands share a block. */
  private readonly samples: number;
  private readonly blockWidth: number;
  private readonly blockHeight: number;
  private readonly lineBytes: number;
  private readonly offsets: Float64Array;
  private readonly lengths: Float64Array;
  private readonly isCompressed: boolean;
  private readonly predictor: number;
  private decompress?: Decompress;

  constructor(
    private readonly source: ByteSource,
    private readonly file: string,
    private readonly directory: Directory,
  ) {
    const { tags } = directory;
    const isTiled = tags.TileWidth !== undefined;
    this.width = this.count("ImageWidth");
    this.height = this.count("ImageLength");
    checkSide(file, Math.max(this.width, this.height));
    this.bands = this.count("SamplesPerPixel", 1);
    this.bits = this.count("BitsPerSample", 1);
    this.samples = this.count("PlanarConfiguration", 1) === 1 ? this.bands : 1;
    this.blockWidth = isTiled ? this.count("TileWidth") : this.width;
    this.blockHeight = isTiled
      ? this.count("TileLength")
      : Math.min(this.count("RowsPerStrip", this.height), this.height);
    this.lineBytes = Math.ceil((this.blockWidth * this.samples * this.bits) / 8);
    this.offsets = tags.TileOffsets ?? tags.StripOffsets ?? new Float64Array();
    this.lengths = tags.TileByteCounts ?? tags.StripByteCounts ?? new Float64Array();
    this.isCompressed = this.count("Compression", UNCOMPRESSED) !== UNCOMPRESSED;
    this.predictor = this.isCompressed ? this.count("Predictor", 1) : 1;
    this.type = this.sampleType();
    this.checkBlocks();
  }

  /** Calls `take` for each block that the spans touch, with the lines and positions of it that they hold. */
  async eachBlock(
    lines: Span,
    positions: Span,
    take: (lines: Span, positions: Span) => Promise<void>,
  ): Promise<void> {
    // Uncompressed blocks can be read in part, however large they are.
    const most = this.isCompressed ? Infinity : Math.ceil(2 ** 22 / this.lineBytes);
    for (const down of pieces(lines, this.blockHeight, most)) {
      for (const across of pieces(positions, this.blockWidth, Infinity)) await take(down, across);
    }
  }

  /** A reader of lines within one block. A sparse file leaves out blocks that hold nothing but `blank`. */
  async readBlock(
    band: number,
    [top, bottom]: Span,
    [left, right]: Span,
    blank: number,
  ): Promise<(line: number) => Float64Array> {
    const { type, bits, samples, lineBytes, blockWidth, blockHeight, file } = this;
    const { littleEndian } = this.directory;
    const [row, column] = [Math.floor(top / blockHeight), Math.floor(left / blockWidth)];
    const [plane, sample] = samples === this.bands ? [0, band] : [band, 0];
    const index =
      (plane * Math.ceil(this.height / blockHeight) + row) * Math.ceil(this.width / blockWidth) + column;
    if (this.lengths[index] === 0) return () => new Float64Array(right - left).fill(blank);
    const bytes = await this.bytesOf(index, (top % blockHeight) * lineBytes, (bottom - top) * lineBytes);
    if (!bytes) throw damaged(file, `the cells from row ${top + 1}, column ${left + 1} cannot be decoded`);
    const first = (left % blockWidth) * samples + sample;
    return (line) => {
      const stored = bytes.subarray((line - top) * lineBytes, (line - top + 1) * lineBytes);
      PREDICTORS[this.predictor]?.(stored, bits / 8, samples, littleEndian);
      if (type !== "bit") {
        return readNumbers(
          viewOf(stored),
          type,
          littleEndian,
          (first * bits) / 8,
          right - left,
          (samples * bits) / 8,
        );
      }
      return new Float64Array(right - left).map((_, at) => {
        const bit = first + at * samples;
        return (stored[bit >> 3] >> (7 - (bit & 7))) & 1;
      });
    };
  }

  private async bytesOf(index: number, start: number, length: number): Promise<Uint8Array | undefined> {
    const { source, file, offsets, lengths } = this;
    if (!this.isCompressed) {
      return start + length <= lengths[index]
        ? readPart(source, file, offsets[index] + start, length)
        : undefined;
    }
    this.decompress ??= await decompressor(this.directory, file);
    const block = await readPart(source, file, offsets[index], lengths[index]);
    try {
      const bytes = await this.decompress(block, this.lineBytes * this.blockHeight);
      return bytes.length >= start + length ? bytes.subarray(start, start + length) : undefined;
    } catch {
      return undefined;
    }
  }

  private count(tag: Tag, otherwise?: number): number {
    const value = this.directory.tags[tag]?.[0] ?? otherwise;
    if (value !== undefined && Number.isInteger(value) && value > 0) return value;
    throw damaged(this.file, `the tag ${tag} is ${value ?? "missing"}`);
  }

  private sampleType(): NumberType | "bit" {
    const { bits, predictor } = this;
    const format = this.count("SampleFormat", 1);
    const type = `${SAMPLE_KINDS[format]}${bits / 8}`;
    const { BitsPerSample = [], SampleFormat = [] } = this.directory.tags;
    const isUniform =
      [...BitsPerSample].every((each) => each === bits) && [...SampleFormat].every((each) => each === format);
    if (isUniform && bits === 1 && predictor === 1) return "bit";
    if (isUniform && isNumberType(type) && predictor < PREDICTORS.length) return type;
    const problem = `its cells, of ${bits} bits in sample format ${format} with predictor ${predictor}, are not read`;
    throw new FormatError(this.file, undefined, problem, REWRITE);
  }

  private checkBlocks(): void {
    const { file, offsets, lengths, blockHeight, lineBytes } = this;
    const [down, across] = [Math.ceil(this.height / blockHeight), Math.ceil(this.width / this.blockWidth)];
    const count = (down * across * this.bands) / this.samples;
    if (offsets.length !== count || lengths.length !== count) {
      const listed = offsets.length === count ? lengths.length : offsets.length;
      throw damaged(
        file,
        `${this.width} by ${this.height} cells need ${count} strips or tiles, but it lists ${listed}`,
      );
    }
    const checkBytes = (bytes: number): void =>
      checkLimit(
        file,
        bytes,
        LARGEST_BLOCK_BYTES,
        "bytes in one strip or tile",
        "Tile it, with `gdal_translate -co TILED=YES IN OUT.tif`.",
      );
    checkBytes(this.isCompressed ? lineBytes * blockHeight : lineBytes);
    lengths.forEach((length, index) => {
      checkPart(this.source, file, offsets[index], length);
      const lines = Math.min(blockHeight, this.height - (Math.floor(index / across) % down) * blockHeight);
      if (this.isCompressed) checkBytes(length);
      else if (length > 0 && length < lines * lineBytes) {
        throw damaged(
          file,
          `a strip or tile has ${length} of the ${lines * lineBytes} bytes that its cells need`,
        );
      }
    });
  }
}

/** A span, cut at each multiple of `size`, and at each multiple of `most` from there. */
function* pieces([first, end]: Span, size: number, most: number): Generator<Span> {
  for (let from = first; from < end; ) {
    const to = Math.min(end, from - (from % size) + size, from - ((from % size) % most) + most);
    yield [from, to];
    from = to;
  }
}
