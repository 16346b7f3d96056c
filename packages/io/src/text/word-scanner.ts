import { decodeText } from "./decode.js";

const [LINE_FEED, RETURN, SPACE, PLUS, COMMA, MINUS, POINT, ZERO, LOWER_E] = [
  10, 13, 32, 43, 44, 45, 46, 48, 101,
];
const LOWER_CASE_BIT = 32;
const LONGEST_WORD = 512;

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Fortran may write D for E, and leaves the letter out of an exponent of three digits. */
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[ed]([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/i;

/** Steps through the blank-separated words of ASCII bytes, and reads numbers without making strings. */
export class WordScanner {
  /** The line of the current word; after the last word it stays there. */
  line = 1;
  start = 0;
  end = 0;
  /** The first lines on which `number` met each decimal mark, or 0. */
  pointLine = 0;
  commaLine = 0;

  constructor(public bytes: Uint8Array) {}

  /** Goes on in the next part of the file. The part before must have ended with a whole word. */
  continueIn(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.start = this.end = 0;
  }

  /** Moves to the next word, or returns false and stays where it is. */
  next(): boolean {
    const { bytes } = this;
    let at = this.end;
    let line = this.line;
    for (; at < bytes.length && isBlank(bytes[at]); at++) {
      if (bytes[at] === RETURN || (bytes[at] === LINE_FEED && bytes[at - 1] !== RETURN)) line++;
    }
    if (at === bytes.length) return false;
    this.line = line;
    this.start = at;
    while (at < bytes.length && !isBlank(bytes[at])) at++;
    this.end = at;
    return true;
  }

  word(): string {
    return decodeText(this.bytes.subarray(this.start, Math.min(this.end, this.start + LONGEST_WORD)));
  }

  /** The current word as the nearest double, with a decimal point or comma; NaN if it is not a number. */
  number(): number {
    const { bytes, start, end } = this;
    const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
    let at = first;
    let digits = 0;
    let mark = -1;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (mark < 0 && (bytes[at] === POINT || bytes[at] === COMMA)) mark = at;
      else break;
    }
    if (at - first === (mark < 0 ? 0 : 1)) return NaN;
    if (mark >= 0 && bytes[mark] === POINT) this.pointLine ||= this.line;
    if (mark >= 0 && bytes[mark] === COMMA) this.commaLine ||= this.line;
    const power = this.exponent(at) - (mark < 0 ? 0 : at - mark - 1);
    if (!(digits <= Number.MAX_SAFE_INTEGER && Math.abs(power) < EXACT_POWERS.length))
      return this.rareNumber();
    // Both operands are exact, so the one rounding is the right one (Clinger 1990).
    const size = power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
    return bytes[start] === MINUS ? -size : size;
  }

  /** The exponent that fills the rest of the word: 0 if there is none, NaN unless it is a plain one. */
  private exponent(from: number): number {
    const { bytes, end } = this;
    if (from === end) return 0;
    if ((bytes[from] | LOWER_CASE_BIT) !== LOWER_E) return NaN;
    const sign = bytes[from + 1];
    const first = sign === MINUS || sign === PLUS ? from + 2 : from + 1;
    let size = first < end ? 0 : NaN;
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - ZERO;
      size = digit >= 0 && digit <= 9 ? size * 10 + digit : NaN;
    }
    return sign === MINUS ? -size : size;
  }

  private rareNumber(): number {
    if (this.end - this.start > LONGEST_WORD) return NaN;
    const word: string = Reflect.apply(String.fromCharCode, null, this.bytes.subarray(this.start, this.end));
    return parseDecimal(word.replace(",", "."));
  }
}

/** A number with a decimal point, in plain, scientific or Fortran notation; NaN for any other text. */
export function parseDecimal(text: string): number {
  const match = text.length <= LONGEST_WORD && NUMBER.exec(text);
  if (!match) return NaN;
  const exponent = match[2] ?? match[3];
  return Number(exponent === undefined ? text : `${match[1]}e${exponent}`);
}

export function isBlank(byte: number): boolean {
  return byte <= SPACE && (byte === SPACE || (byte >= 9 && byte <= RETURN));
}
