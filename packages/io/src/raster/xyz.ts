import { FormatError, quoted } from "../format-error.js";
import { isNumber } from "../series/cells.js";
import { BLANKS, splitCells, splitLines } from "../series/rows.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { asciiBytes, decodeText } from "../text/decode.js";
import { WordScanner } from "../text/word-scanner.js";
import { type ByteSource, readWhole } from "./byte-source.js";
import { refuseMixedMarks } from "./esri-ascii.js";
import { NOT_A_NUMBER } from "./esri-header.js";
import { CROP, checkLimit } from "./limits.js";
import { axesOf, type StoredGrid } from "./stored-grid.js";
import { gridOfPoints, type Points } from "./xyz-grid.js";

const MOST_POINTS = 50_000_000;
const HEAD_BYTES = 65_536;
const [LINE_FEED, RETURN, SPACE, QUOTE] = [10, 13, 32, 34];
const NAMES = [
  /^(x|lon|long|longitude|east|easting)\b/i,
  /^(y|lat|latitude|north|northing)\b/i,
  /^(z|elev|elevation|height|altitude|bed|depth|value)\b/i,
];
const THREE =
  "Give x, y and the value on each line, or a header that names the columns x, y and z. If this line is not data, remove it.";

interface Layout {
  readonly separator: string;
  readonly firstLine: number;
  /** The columns of x, y and the value. */
  readonly order: readonly number[];
  readonly width: number;
}

/** The points say where the grid lies only once all are read, so this format is read whole. */
export async function openXyz(source: ByteSource, file: string): Promise<StoredGrid> {
  const bytes = asciiBytes(await readWhole(source, file));
  const { values, ...grid } = gridOfPoints(readPoints(bytes, findLayout(bytes, file), file), file);
  return {
    ...axesOf(grid),
    async scan([first, end], _positions, _slice, take) {
      for (let row = first; row < end; row++)
        take(row, 0, values.subarray(row * grid.columns, (row + 1) * grid.columns));
    },
  };
}

function findLayout(bytes: Uint8Array, file: string): Layout {
  const { lines, separator } = splitLines(decodeText(bytes.subarray(0, HEAD_BYTES)));
  const rows = lines.map((line) => ({ ...line, cells: splitCells(line.text, separator).filter(Boolean) }));
  // Two numbers make a row of data, so that a damaged first row is reported and not dropped as a title.
  const first = rows.findIndex(
    ({ cells, isComment }) =>
      !isComment && cells.filter(isNumber).length >= 2 && cells.length <= 2 * cells.filter(isNumber).length,
  );
  if (first < 0) {
    const problem = "this is not a raster: it has no ESRI ASCII header, and no rows of x, y and a value";
    throw new FormatError(file, 1, problem, "Give an ESRI ASCII, GeoTIFF, NetCDF or three-column XYZ file.");
  }
  const names = rows[first - 1]?.cells ?? [];
  const [x, y, z] = NAMES.map((name) => names.findIndex((cell) => name.test(cell)));
  const layout = { separator, firstLine: rows[first].line };
  if (names.length === 3 && x >= 0 && y >= 0) return { ...layout, order: [x, y, 3 - x - y], width: 3 };
  const isNamed = Math.min(x, y, z) >= 0 && names.length === rows[first].cells.length;
  return isNamed
    ? { ...layout, order: [x, y, z], width: names.length }
    : { ...layout, order: [0, 1, 2], width: 3 };
}

function readPoints(text: Uint8Array, { separator, firstLine, order, width }: Layout, file: string): Points {
  const most = countLines(text);
  checkLimit(file, most, MOST_POINTS, "lines", CROP);
  const code = separator.charCodeAt(0);
  const isPlain = separator === BLANKS && !text.includes(QUOTE);
  const words = new WordScanner(
    isPlain ? text : text.map((byte) => (byte === code || byte === QUOTE ? SPACE : byte)),
  );
  const columns = order.map(() => new Float64Array(most));
  const lines = new Int32Array(most);
  let count = 0;
  let more = words.next();
  while (more && words.line < firstLine) more = words.next();
  for (; more; count++) {
    const { line } = words;
    let column = 0;
    for (; more && words.line === line; more = words.next(), column++) {
      const role = order.indexOf(column);
      if (role >= 0) columns[role][count] = readNumber(words, role === 2, file);
    }
    if (column !== width)
      throw new FormatError(file, line, `the row has ${column} columns, not ${width}`, THREE);
    lines[count] = line;
  }
  refuseMixedMarks(words, file);
  refuseCutNumber(words, file);
  const [x, y, z] = columns.map((column) => column.subarray(0, count));
  return { x, y, z, lines };
}

function countLines(text: Uint8Array): number {
  let count = 1;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === RETURN || (text[at] === LINE_FEED && text[at - 1] !== RETURN)) count++;
  }
  return count;
}

function readNumber(words: WordScanner, isValue: boolean, file: string): number {
  const number = words.number();
  if (Number.isFinite(number) || (isValue && NOT_A_NUMBER.test(words.word()))) return number;
  throw new FormatError(file, words.line, `${quoted(words.word())} is not a finite number`, THREE);
}

function refuseCutNumber(words: WordScanner, file: string): void {
  if (words.end < words.bytes.length || NOT_A_NUMBER.test(words.word())) return;
  const tail = decodeText(
    words.bytes.subarray(Math.max(0, words.start - 64 * NUMBERS_TO_COMPARE), words.start),
  );
  const earlier = tail
    .split("\n")
    .slice(1, -1)
    .flatMap((line) => line.match(/\S+/g)?.at(-1) ?? []);
  if (looksCut(words.word(), earlier)) throw cutNumberError(file, words.line, words.word());
}
