import { FormatError, quoted } from "../format-error.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { asciiBytes, decodeText } from "../text/decode.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { WordScanner } from "../text/word-scanner.js";
import { CONVERT, type Entry, type EsriHeader, NOT_A_NUMBER, readEsriHeader } from "./esri-header.js";
import type { Raster } from "./raster.js";

const CUT_SHORT = "If it was cut short, export or copy it again; otherwise correct ncols and nrows.";

/**
 * Reads an ESRI ASCII grid (.asc). `name` is only used in messages.
 * @throws FormatError
 */
export function readEsriAscii(bytes: Uint8Array, name: string): Raster {
  refuseForeignFormat(bytes, name, "an ESRI ASCII grid", CONVERT);
  const words = new WordScanner(asciiBytes(bytes));
  const header = readEsriHeader(words, name);
  const values = readValues(words, header, name);
  if (words.next()) {
    const problem = `${quoted(words.word())} comes after the last of the ${promised(header)}`;
    const remedy = "Correct ncols and nrows, or remove what does not belong to the grid.";
    throw new FormatError(name, words.line, problem, remedy);
  }
  refuseCutNumber(words, header.marker, name);
  refuseMixedMarks(words, name);
  return { ...header.grid, values };
}

function promised({ grid }: EsriHeader): string {
  return `${grid.columns * grid.rows} values that the header promises (${grid.columns} columns by ${grid.rows} rows)`;
}

function readValues(words: WordScanner, header: EsriHeader, file: string): Float64Array {
  const { columns, rows } = header.grid;
  const values = allocate(words, header, file);
  const marker = header.marker?.value ?? NaN;
  // Programs often write the header and the values with different decimal marks.
  words.pointLine = words.commaLine = 0;
  for (let row = 0; row < rows; row++) {
    const rowStart = (rows - 1 - row) * columns;
    for (let column = 0; column < columns; column++) {
      if (row + column > 0 && !words.next()) {
        const problem = `the file ends after ${row * columns + column} of the ${promised(header)}`;
        throw new FormatError(file, words.line, problem, CUT_SHORT);
      }
      const value = words.number();
      if (!Number.isFinite(value)) refuseUnlessNoData(words, header.marker, row, column, file);
      values[rowStart + column] = Number.isFinite(value) && !isMarker(value, marker) ? value : NaN;
    }
  }
  return values;
}

function allocate(words: WordScanner, header: EsriHeader, file: string): Float64Array {
  const count = header.grid.columns * header.grid.rows;
  const room = words.bytes.length - words.start;
  // A value takes at least a digit and a blank.
  if (2 * count - 1 > room) {
    const problem = `the ${room} characters after the header cannot hold the ${promised(header)}`;
    throw new FormatError(file, words.line, problem, CUT_SHORT);
  }
  try {
    return new Float64Array(count);
  } catch {
    const problem = `there is not enough memory for the ${promised(header)}`;
    throw new FormatError(file, words.line, problem, "Crop the grid to the site, or coarsen it.");
  }
}

/**
 * A single-precision grid holds the marker rounded, and the largest floats, a usual marker, are often
 * printed with fewer digits in the values than in the header.
 */
function isMarker(value: number, marker: number): boolean {
  if (value === marker || value === Math.fround(marker)) return true;
  return Math.abs(marker) > 1e30 && Math.abs(value / marker - 1) < 1e-5;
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

function refuseMixedMarks({ pointLine, commaLine }: WordScanner, file: string): void {
  if (pointLine === 0 || commaLine === 0) return;
  const problem = `a value has a comma, but line ${pointLine} has a decimal point`;
  const remedy = "Use one decimal mark throughout, and no thousands separators.";
  throw new FormatError(file, commaLine, problem, remedy);
}
