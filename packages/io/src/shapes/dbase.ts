import { EXPORT_AGAIN, FormatError, quoted } from "../format-error.js";
import { viewOf } from "../raster/byte-source.js";
import { decodeText } from "../text/decode.js";
import type { Properties } from "./shapes.js";

const DESCRIPTOR = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
/** The code pages of the header's language byte that a decoder can read. */
const LANGUAGES: Readonly<Record<number, string>> = {
  19: "932",
  38: "866",
  77: "936",
  78: "949",
  79: "950",
  101: "866",
  120: "950",
  121: "949",
  122: "936",
  123: "932",
  124: "874",
  125: "1255",
  126: "1256",
  200: "1250",
  201: "1251",
  202: "1254",
  203: "1253",
};
const LABELS: Readonly<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

export interface AttributeTable {
  readonly count: number;
  /** Undefined for a deleted record. */
  record(index: number): Properties | undefined;
}

/** Reads a shapefile's dBASE table. `codePage` is the text of its .cpg. */
export function readDbase(
  bytes: Uint8Array,
  file: string,
  codePage: string | undefined,
  warn: (sentence: string) => void,
): AttributeTable {
  const damaged = (problem: string): FormatError => new FormatError(file, undefined, problem, EXPORT_AGAIN);
  if (bytes.length <= DESCRIPTOR) throw damaged("the table ends within its header");
  const view = viewOf(bytes);
  const [count, start, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  if (start + count * width > bytes.length) throw damaged(`the table is too short for its ${count} records`);
  const decode = decoderFor(codePage || LANGUAGES[bytes[29]], warn);
  const fields: { name: string; type: string; from: number; to: number }[] = [];
  let used = 1;
  for (let at = DESCRIPTOR; at + DESCRIPTOR <= start && bytes[at] !== END_OF_FIELDS; at += DESCRIPTOR) {
    const name = decode(bytes.subarray(at, at + 11))
      .split("\0")[0]
      .trim();
    fields.push({ name, type: String.fromCharCode(bytes[at + 11]), from: used, to: used + bytes[at + 16] });
    used += bytes[at + 16];
  }
  if (used !== width) throw damaged(`its fields take ${used} bytes, but its records have ${width}`);
  return {
    count,
    record(index) {
      const record = bytes.subarray(start + index * width);
      if (record[0] === DELETED) return undefined;
      const text = (from: number, to: number): string =>
        decode(record.subarray(from, to)).replaceAll("\0", "").trim();
      return Object.fromEntries(
        fields.map(({ name, type, from, to }) => [name, fieldValue(type, text(from, to))]),
      );
    },
  };
}

function fieldValue(type: string, text: string): unknown {
  if (text === "") return null;
  if (type === "L") return /^[TY]$/i.test(text) ? true : /^[FN]$/i.test(text) ? false : null;
  if (type === "D") return /^0+$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  if (type !== "N" && type !== "F") return text;
  const number = Number(text.replace(",", "."));
  return Number.isFinite(number) ? number : /^\*+$/.test(text) ? null : text;
}

function decoderFor(
  codePage: string | undefined,
  warn: (sentence: string) => void,
): (bytes: Uint8Array) => string {
  const undeclared = (bytes: Uint8Array): string => {
    const end = bytes.indexOf(0);
    return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
  };
  if (codePage === undefined) return undeclared;
  const number = /^(?:ANSI|OEM|CP)? ?(\d+)$/i.exec(codePage)?.[1];
  const iso = /^(?:ISO)?[ -]?8859[ _-]?(\d+)$/i.exec(codePage)?.[1];
  try {
    const decoder = new TextDecoder(
      iso ? `iso-8859-${iso}` : number ? (LABELS[number] ?? `windows-${number}`) : codePage,
    );
    // Some releases of Node decode Windows-1252 as Latin-1 unless they are streaming.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    warn(`the code page ${quoted(codePage)} is unknown, so accented letters in its attributes may be wrong.`);
    return undeclared;
  }
}
