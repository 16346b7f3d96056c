import { FormatError, quoted } from "../format-error.js";
import { nearestName } from "../nearest-name.js";
import type { WordScanner } from "../text/word-scanner.js";
import type { Grid } from "./raster.js";

/** One key of the header, with its value as a number and as written. */
export interface Entry {
  readonly key: string;
  readonly value: number;
  readonly word: string;
  readonly line: number;
}

export interface EsriHeader {
  readonly grid: Grid;
  readonly marker?: Entry;
}

type Setting = "ncols" | "nrows" | "xllcorner" | "yllcorner" | "dx" | "dy" | "marker";

const KEYS = new Map<string, readonly Setting[]>([
  ["ncols", ["ncols"]],
  ["nrows", ["nrows"]],
  ["xllcorner", ["xllcorner"]],
  ["xllcenter", ["xllcorner"]],
  ["xllcentre", ["xllcorner"]],
  ["yllcorner", ["yllcorner"]],
  ["yllcenter", ["yllcorner"]],
  ["yllcentre", ["yllcorner"]],
  ["cellsize", ["dx", "dy"]],
  ["dx", ["dx"]],
  ["dy", ["dy"]],
  ["nodata_value", ["marker"]],
  ["nodata", ["marker"]],
]);

/** NaN as C libraries print it, old Microsoft ones included. */
export const NOT_A_NUMBER = /^[+-]?(nan(\(\w*\))?|1[.,]#(qnan|ind)0*)$/i;

const WORD_MARKER = /^(null|na|\*|[+-]?inf(inity)?)$/i;

export const CONVERT = "Convert it with GIS software, such as `gdal_translate -of AAIGrid IN OUT.asc`.";

const HEADER_KEYS = "ncols, nrows, xllcorner, yllcorner, cellsize and, if needed, NODATA_value";

/** Reads the header, and leaves the scanner on the first value. */
export function readEsriHeader(words: WordScanner, file: string): EsriHeader {
  const entries = readEntries(words, file);
  const need = (setting: Setting): Entry => {
    const entry = entries.get(setting);
    if (entry) return entry;
    const key = entries.has("dx") || entries.has("dy") ? setting : setting.replace("dx", "cellsize");
    throw new FormatError(file, words.line, `the header has no ${key}`, `Give ${HEADER_KEYS}, one a line.`);
  };
  const columns = cellCount(need("ncols"), file);
  const rows = cellCount(need("nrows"), file);
  const dx = cellSize(need("dx"), file);
  const dy = cellSize(need("dy"), file);
  const x0 = firstCentre(need("xllcorner"), dx);
  const y0 = firstCentre(need("yllcorner"), dy);
  return { grid: { columns, rows, x0, y0, dx, dy }, marker: entries.get("marker") };
}

function readEntries(words: WordScanner, file: string): Map<Setting, Entry> {
  const entries = new Map<Setting, Entry>();
  while (words.next()) {
    const settings = KEYS.get(words.word().toLowerCase());
    if (!settings) {
      refuseUnlessValue(words, entries, file);
      return entries;
    }
    const entry = readEntry(words, settings.includes("marker"), file);
    for (const setting of settings) {
      const earlier = entries.get(setting);
      if (earlier) {
        const problem = `${entry.key} repeats what ${earlier.key} gave on line ${earlier.line}`;
        throw new FormatError(file, entry.line, problem, "Keep one of the two.");
      }
      entries.set(setting, entry);
    }
  }
  throw new FormatError(file, words.line, "the file ends before any values", "Export or copy it again.");
}

function refuseUnlessValue(words: WordScanner, entries: Map<Setting, Entry>, file: string): void {
  const word = words.word();
  const isValue = !/^[a-z]/i.test(word) || NOT_A_NUMBER.test(word) || WORD_MARKER.test(word);
  if (isValue && entries.size > 0) return;
  const nearest = nearestName(word, KEYS.keys());
  if (!nearest && entries.size === 0) {
    const problem = `this is not an ESRI ASCII grid: it starts with ${quoted(word)}, not a key such as ncols`;
    throw new FormatError(
      file,
      words.line,
      problem,
      `Remove any text above the header. In another format? ${CONVERT}`,
    );
  }
  const remedy = nearest ? `Did you mean "${nearest}"?` : `Remove the line: the keys are ${HEADER_KEYS}.`;
  throw new FormatError(file, words.line, `${quoted(word)} is not a header key`, remedy);
}

function readEntry(words: WordScanner, isMarker: boolean, file: string): Entry {
  const key = words.word().toLowerCase();
  const { line } = words;
  if (!words.next() || words.line !== line) {
    throw new FormatError(file, line, `${key} has no value`, "Put its number after it, on the same line.");
  }
  const [value, word] = [words.number(), words.word()];
  if (!Number.isFinite(value) && !(isMarker && (NOT_A_NUMBER.test(word) || WORD_MARKER.test(word)))) {
    throw new FormatError(file, line, `${key} is ${quoted(word)}, not a number`, "Write one plain number.");
  }
  return { key, value, word, line };
}

function cellCount({ key, value, word, line }: Entry, file: string): number {
  if (Number.isInteger(value) && value > 0) return value;
  throw new FormatError(file, line, `${key} is ${word}`, "Give a whole number of cells, 1 or more.");
}

function cellSize({ key, value, word, line }: Entry, file: string): number {
  if (value > 0) return value;
  throw new FormatError(file, line, `${key} is ${word}`, "Give a size above 0, and the north row first.");
}

function firstCentre({ key, value }: Entry, size: number): number {
  return key.endsWith("corner") ? value + size / 2 : value;
}
