type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const DOS_END_OF_FILE = 0x1a;
const QUESTION_MARK = 0x3f;

/**
 * The text of a file, with every line end turned into a line feed. Reads UTF-8 and UTF-16 in either byte
 * order, with or without a byte-order mark. Bytes that are neither are read as Windows-1252, which leaves
 * digits and separators right in any single-byte code page.
 */
export function decodeText(bytes: Uint8Array): string {
  const { encoding, body } = splitEncoding(bytes);
  const text = encoding === "utf-8" ? decodeNarrow(body) : new TextDecoder(encoding).decode(body);
  return text.replace(/\r\n?/g, "\n");
}

/**
 * A file's text with one byte for each ASCII character, for formats that outgrow the longest string.
 * Only UTF-16 is copied; its other characters become question marks. Line ends stay as they are.
 */
export function asciiBytes(bytes: Uint8Array): Uint8Array {
  const { encoding, body } = splitEncoding(bytes);
  if (encoding === "utf-8") return body;
  const low = encoding === "utf-16le" ? 0 : 1;
  const narrow = new Uint8Array(Math.ceil(body.length / 2)).fill(QUESTION_MARK);
  for (let at = 0; at + 1 < body.length; at += 2) {
    if (body[at + 1 - low] === 0 && body[at + low] < 0x80) narrow[at / 2] = body[at + low];
  }
  return narrow;
}

export function isUtf16(head: Uint8Array): boolean {
  return splitEncoding(head).encoding !== "utf-8";
}

function splitEncoding(bytes: Uint8Array): { encoding: Encoding; body: Uint8Array } {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return { encoding: "utf-16le", body: bytes.subarray(2) };
  if (first === 0xfe && second === 0xff) return { encoding: "utf-16be", body: bytes.subarray(2) };
  const start = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  const encoding = start === 0 ? unmarkedEncoding(bytes.subarray(0, 4096)) : "utf-8";
  const hasEndMark = encoding === "utf-8" && bytes.at(-1) === DOS_END_OF_FILE;
  return { encoding, body: bytes.subarray(start, hasEndMark ? -1 : undefined) };
}

/** Digits and separators in UTF-16 have a zero in every other byte; 8-bit text has none. */
function unmarkedEncoding(head: Uint8Array): Encoding {
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) littleEndian++;
    if (head[at] === 0 && head[at + 1] !== 0) bigEndian++;
  }
  if (Math.abs(littleEndian - bigEndian) <= head.length / 8) return "utf-8";
  return littleEndian > bigEndian ? "utf-16le" : "utf-16be";
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some releases of Node decode this code page as Latin-1 unless they are streaming.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
