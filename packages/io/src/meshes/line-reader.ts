import { type FormatError, quoted } from "../format-error.js";
import { asciiBytes, decodeText } from "../text/decode.js";
import { WordScanner } from "../text/word-scanner.js";
import type { Source } from "./source.js";

const [LINE_FEED, RETURN, SPACE, COMMA] = [10, 13, 32, 44];
const LONGEST_NAME = 1024;
/** Below the longest string. */
const LONGEST_DECODED = 2 ** 28;

/** Text with one byte for each ASCII character. Names in UTF-16 keep their other letters. */
export function textBytes(bytes: Uint8Array): Uint8Array {
  const narrow = asciiBytes(bytes);
  if (narrow.buffer === bytes.buffer || narrow.length > LONGEST_DECODED) return narrow;
  return new TextEncoder().encode(decodeText(bytes));
}

/** Fortran separates values by commas as well as blanks. */
export function commasAsBlanks(bytes: Uint8Array): Uint8Array {
  let at = bytes.indexOf(COMMA);
  if (at < 0) return bytes;
  const copy = new Uint8Array(bytes);
  for (; at < copy.length; at++) if (copy[at] === COMMA) copy[at] = SPACE;
  return copy;
}

export function endOfLine(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  return at;
}

/** The rest of a line as a name: what is between quotes, if it starts with one. */
export function nameAt(bytes: Uint8Array, from: number): string {
  const head = bytes.subarray(from, from + LONGEST_NAME);
  const text = decodeText(head.subarray(0, endOfLine(head, 0))).trim();
  return (/^"([^"]*)"/.exec(text)?.[1] ?? text).trim();
}

/** Reads the leading words of each line that is not empty, as Fortran does; the rest may be a comment. */
export class LineReader {
  /** The current line, or 0 before the first. */
  line = 0;
  /** Stands on the first word that has not been taken. */
  readonly words: WordScanner;
  private ended: boolean;

  constructor(
    readonly bytes: Uint8Array,
    readonly source: Source,
  ) {
    this.words = new WordScanner(bytes);
    this.ended = !this.words.next();
  }

  /** Moves to the next line, or returns false at the end of the file. */
  next(): boolean {
    while (this.hasWord()) this.skip();
    if (!this.ended) this.line = this.words.line;
    return !this.ended;
  }

  /** Passes the first lines of the file, whether they are empty or not. */
  skipTitles(count: number): void {
    while (!this.ended && this.words.line <= count) this.skip();
    this.line = count;
  }

  expect(what: string): this {
    if (!this.next()) throw this.error(`the file ends before ${what}`);
    return this;
  }

  hasWord(): boolean {
    return !this.ended && this.words.line === this.line;
  }

  hasNumber(): boolean {
    return this.hasWord() && Number.isFinite(this.words.number());
  }

  skip(): void {
    this.ended = !this.words.next();
  }

  number(what: string): number {
    return this.take(what, Number.isFinite, "a number");
  }

  integer(what: string): number {
    return this.take(what, Number.isSafeInteger, "a whole number");
  }

  natural(what: string): number {
    return this.take(what, isNatural, "a whole number from 0");
  }

  /** Up to `most` numbers, until the line ends or has something else. */
  numbers(most: number): number[] {
    const numbers: number[] = [];
    while (numbers.length < most && this.hasNumber()) numbers.push(this.number("a value"));
    return numbers;
  }

  name(): string {
    return this.hasWord() ? nameAt(this.bytes, this.words.start) : "";
  }

  get bytesLeft(): number {
    return this.bytes.length - this.words.start;
  }

  /** Whether the last word that was taken touches the end of the file, and so may be cut short. */
  get endsAbruptly(): boolean {
    return this.ended && this.words.end === this.bytes.length;
  }

  error(problem: string, remedy?: string): FormatError {
    return this.source.error(this.line, problem, remedy);
  }

  private take(what: string, accept: (value: number) => boolean, expected: string): number {
    if (!this.hasWord())
      throw this.error(`the line ends before ${what}`, "Complete the line, or export the file again.");
    const value = this.words.number();
    if (!accept(value)) throw this.error(`${what} is ${quoted(this.words.word())}`, `Write ${expected}.`);
    this.skip();
    return value;
  }
}

export function isNatural(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}
