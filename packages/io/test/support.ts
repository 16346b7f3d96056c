import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { FormatError } from "../src/index.js";

const DATA = process.env.SHOAL_DATA ?? fileURLToPath(new URL("../../../../shared/data", import.meta.url));

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const dataFile = (path: string) => readFileSync(join(DATA, path));

export const testWithData = testUnless(!existsSync(DATA) && NO_DATA);

const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** Ways to save the same text. */
export const SAVED_AS: [string, (text: string) => Uint8Array][] = [
  ["UTF-8", bytesOf],
  ["UTF-8 with a mark", (text) => bytesOf(`\ufeff${text}`)],
  ["UTF-16LE", utf16],
  ["UTF-16LE with a mark and CRLF", (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16BE", (text) => utf16(text).swap16()],
  ["UTF-16BE with a mark", (text) => utf16(`\ufeff${text}`).swap16()],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["CR", (text) => bytesOf(text.replaceAll("\n", "\r"))],
  ["DOS", (text) => bytesOf(`${text.replaceAll("\n", "\r\n")}\x1a`)],
];

/** The result or the refusal; any other exception fails the test. */
export function attempt<Result>(read: () => Result): Result | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

export function refusal(read: () => unknown): FormatError {
  const result = attempt(read);
  if (result instanceof FormatError) return result;
  throw new Error("The file was accepted.");
}

/** The text with one byte replaced by any other. */
export function corrupted(text: string) {
  const likely = fc.constantFrom(...bytesOf('0123456789.,;-+ \t\n"#etsx'));
  return fc.tuple(fc.nat(text.length - 1), fc.oneof(fc.nat(255), likely)).map(([at, byte]) => {
    const bytes = bytesOf(text);
    bytes[at] = byte;
    return { bytes, at, character: String.fromCharCode(byte) };
  });
}
