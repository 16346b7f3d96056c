import { FormatError, quoted } from "../format-error.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { asciiBytes, decodeText, isUtf16 } from "../text/decode.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { isBlank, WordScanner } from "../text/word-scanner.js";
import { type ByteSource, memorySource, readHead, readPart, readWhole } from "./byte-source.js";
import { CONVERT, type Entry, type EsriHeader, NOT_A_NUMBER, readEsriHeader } from "./esri-header.js";
import { allocateCells, checkSide } from "./limits.js";
import type { Raster } from "./raster.js";
import { axesOf, isMarker, type StoredGrid, type TakeCells } from "./stored-grid.js";

const CUT_SHORT = "If it was cut short, export or copy it again; otherwise correct ncols and nrows.";
const HEAD_BYTES = 2 ** 16;
const PART_BYTES = 2 ** 20;

/**
 * Reads a whole ESRI ASCII grid (.asc). `name` is only used in messages.
 * @throws FormatError
 */
export function readEsriAscii(bytes: Uint8Array, name: string): Raster {
  refuseForeignFormat(bytes, name, "an ESRI ASCII grid", CONVERT);
  const words = new WordScanner(asciiBytes(bytes));
  const header = readCheckedHeader(words, 0, name);
  const { columns, rows } = header.grid;
  const values = allocateCells(name, columns * rows);
  const reader = new ValueReader(words, header, name, (row, _, cells) => values.set(cells, row * columns));
  reader.readPart();
  reader.finish();
  return { ...header.grid, values };
}

/** A scan goes through the whole text, in parts: a value lost anywhere would shift those after it. */
export async function openEsriAscii(given: ByteSource, file: string): Promise<StoredGrid> {
  const isWide = isUtf16(await readHead(given, file, HEAD_BYTES));
  const source = isWide ? memorySource(asciiBytes(await readWhole(given, file))) : given;
  const head = await readHead(source, file, HEAD_BYTES);
  const { grid } = readCheckedHeader(new WordScanner(asciiBytes(head)), source.size - head.length, file);
  return {
    ...axesOf(grid),
    async scan(_lines, _positions, _slice, take) {
      const words = new WordScanner(new Uint8Array());
      let reader: ValueReader | undefined;
      for await (const part of partsOf(source, file)) {
        words.continueIn(asciiBytes(part));
        if (reader && !words.next()) continue;
        reader ??= new ValueReader(words, readEsriHeader(words, file), file, take);
        reader.readPart();
      }
      reader?.finish();
    },
  };
}

/** Each part but the last ends with a whole word. The last is long enough to show a number that was cut. */
async function* partsOf(source: ByteSource, file: string): AsyncGenerator<Uint8Array> {
  let offset = 0;
  while (source.size - offset > 2 * PART_BYTES) {
    const bytes = await readPart(source, file, offset, PART_BYTES);
    const end = bytes.findLastIndex((byte, at) => at > 0 && isBlank(byte) && !isBlank(bytes[at - 1]));
    const length = end > 0 ? end : PART_BYTES;
    yield bytes.subarray(0, length);
    offset += length;
  }
  yield readPart(source, file, offset, source.size - offset);
}

/** `unread` is how many bytes of the file follow the scanner's. */
function readCheckedHeader(words: WordScanner, unread: number, file: string): EsriHeader {
  const header = readEsriHeader(words, file);
  const { columns, rows } = header.grid;
  const room = words.bytes.length - words.start + unread;
  // A value takes at least a digit and a blank.
  if (2 * columns * rows - 1 > room) {
    const problem = `the ${room} characters after the header cannot hold the ${promised(header)}`;
    throw new FormatError(file, words.line, problem, CUT_SHORT);
  }
  checkSide(file, Math.max(columns, rows));
  return header;
}

function promised({ grid }: EsriHeader): string {
  return `${grid.columns * grid.rows} values that the header promises (${grid.columns} columns by ${grid.rows} rows)`;
}

/** Hands over the rows of a grid, numbered from the south, as its text goes by. */
class ValueReader {
  private readonly cells: Float64Array;
  private row = 0;
  private column = 0;

  constructor(
    private readonly words: WordScanner,
    private readonly header: EsriHeader,
    private readonly file: string,
    private readonly take: TakeCells,
  ) {
    this.cells = new Float64Array(header.grid.columns);
    // Programs often write the header and the values with different decimal marks.
    words.pointLine = words.commaLine = 0;
  }

  /** Reads from the scanner's current word to its last. */
  readPart(): void {
    const { words, header, file, cells } = this;
    const marker = header.marker?.value ?? NaN;
    do {
      if (this.row === header.grid.rows) {
        const problem = `${quoted(words.word())} comes after the last of the ${promised(header)}`;
        const remedy = "Correct ncols and nrows, or remove what does not belong to the grid.";
        throw new FormatError(file, words.line, problem, remedy);
      }
      const value = words.number();
      if (!Number.isFinite(value)) refuseUnlessNoData(words, header.marker, this.row, this.column, file);
      cells[this.column++] = Number.isFinite(value) && !isMarker(value, marker) ? value : NaN;
      if (this.column < cells.length) continue;
      this.take(header.grid.rows - ++this.row, 0, cells);
      this.column = 0;
    } while (words.next());
  }

  finish(): void {
    const { words, header, file, row, column } = this;
    if (row < header.grid.rows) {
      const problem = `the file ends after ${row * header.grid.columns + column} of the ${promised(header)}`;
      throw new FormatError(file, words.line, problem, CUT_SHORT);
    }
    refuseCutNumber(words, header.marker, file);
    refuseMixedMarks(words, file);
  }
}

function refuseUnlessNoData(
  words: WordScanner,
  marker: Entry | undefined,
  row: number,
  column: number,
  file: string,
): void {
  const word = words.word();
  if (NOT_A_NUMBER.test(word) || word === marker?.word) return;
  const problem = `${quoted(word)} is not a finite number (row ${row + 1}, column ${column + 1} of the grid)`;
  let remedy = "Correct it, or write the NODATA_value or NaN where there is no value.";
  if (/\d[,;]/.test(word)) remedy = "Separate values with spaces, and write no thousands separators.";
  else if (words.end === words.bytes.length) remedy = "If the file was cut short, export or copy it again.";
  throw new FormatError(file, words.line, problem, remedy);
}

function refuseCutNumber(words: WordScanner, marker: Entry | undefined, file: string): void {
  if (words.end < words.bytes.length) return;
  const last = words.word();
  const tail = decodeText(
    words.bytes.subarray(Math.max(0, words.start - 32 * NUMBERS_TO_COMPARE), words.start),
  );
  // The first word may be part of one, and in a small file the header is among them.
  const earlier = tail
    .replace(/^[\s\S]*\n[a-z_]{2,}[ \t]+\S+\s*?\n/i, " ")
    .split(/\s+/)
    .slice(1, -1);
  const isNoData = (word: string): boolean => word === marker?.word || NOT_A_NUMBER.test(word);
  if (isNoData(last)) return;
  const cutMarker = last.length > 1 && marker?.word.startsWith(last) && earlier.includes(marker.word);
  if (
    cutMarker ||
    looksCut(
      last,
      earlier.filter((word) => !isNoData(word)),
    )
  ) {
    throw cutNumberError(file, words.line, last);
  }
}

export function refuseMixedMarks({ pointLine, commaLine }: WordScanner, file: string): void {
  if (pointLine === 0 || commaLine === 0) return;
  const problem = `a value has a comma, but line ${pointLine} has a decimal point`;
  const remedy = "Use one decimal mark throughout, and no thousands separators.";
  throw new FormatError(file, commaLine, problem, remedy);
}
