import { type FormatError, quoted } from "../../format-error.js";
import { WordScanner } from "../../text/word-scanner.js";
import { endOfLine, isNatural, nameAt } from "../line-reader.js";
import { Source } from "../source.js";

const [LINE_FEED, RETURN] = [10, 13];

/** Reads the values of a Gmsh file by their C types, whether it is text or binary. */
export class Cursor {
  source: Source;
  /** For messages. */
  section = "$MeshFormat";
  private readonly words: WordScanner;
  private readonly view: DataView;
  private littleEndian = true;
  private sizeBytes = 8;

  constructor(
    private readonly bytes: Uint8Array,
    file: string,
  ) {
    this.source = new Source(file);
    this.words = new WordScanner(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Of the value that was read last. */
  get place(): number {
    return this.source.binary ? this.words.start : this.words.line;
  }

  error(problem: string, remedy?: string): FormatError {
    return this.source.error(this.place, problem, remedy);
  }

  /** Reads the integer 1 that shows the byte order. */
  becomeBinary(sizeBytes: number): void {
    this.source = new Source(this.source.file, true);
    this.sizeBytes = sizeBytes;
    this.beginData();
    const one = this.int();
    if (one !== 1 && one !== 1 << 24) throw this.error("the mark of the byte order is damaged");
    this.littleEndian = one === 1;
  }

  /** Binary data begins on the line after a text. */
  beginData(): void {
    if (!this.source.binary) return;
    const end = endOfLine(this.bytes, this.words.end);
    this.words.end = end + (this.bytes[end] === RETURN && this.bytes[end + 1] === LINE_FEED ? 2 : 1);
  }

  word(): string | undefined {
    return this.words.end < this.bytes.length && this.words.next() ? this.words.word() : undefined;
  }

  /** The next words, to the end of their line. */
  name(): string {
    if (this.word() === undefined) throw this.ended();
    this.words.end = endOfLine(this.bytes, this.words.start);
    return nameAt(this.bytes, this.words.start);
  }

  /** A number that is text even in a binary file. */
  text(accept: (value: number) => boolean = isNatural): number {
    const { words } = this;
    if (words.end >= this.bytes.length || !words.next()) throw this.ended();
    const value = words.number();
    if (accept(value)) return value;
    const expected = accept === Number.isFinite ? "a number" : "a whole number";
    throw this.error(`${this.section} has ${quoted(words.word())} in place of ${expected}`);
  }

  int(): number {
    return this.source.binary
      ? this.view.getInt32(this.advance(4), this.littleEndian)
      : this.text(Number.isSafeInteger);
  }

  /** An int that cannot be negative. */
  natural(): number {
    return this.source.binary ? this.view.getUint32(this.advance(4), this.littleEndian) : this.text();
  }

  size(): number {
    if (!this.source.binary || this.sizeBytes === 4) return this.natural();
    const [first, second] = [this.natural(), this.natural()];
    this.words.start -= 4;
    return this.littleEndian ? first + 2 ** 32 * second : second + 2 ** 32 * first;
  }

  double(): number {
    return this.source.binary
      ? this.view.getFloat64(this.advance(8), this.littleEndian)
      : this.text(Number.isFinite);
  }

  /** Passes numbers that are not needed, and in text need not be finite. */
  skipDoubles(count: number): void {
    for (let k = 0; k < count; k++) {
      if (this.source.binary) this.advance(8);
      else this.text(() => true);
    }
  }

  /** Returns `count` if the rest of the file can hold as many things, each of at least `values` numbers. */
  fitting(count: number, what: string, values = 1): number {
    this.source.checkRoom(this.place, count, what, (this.bytes.length - this.words.end) / (2 * values));
    return count;
  }

  endSection(): void {
    const word = this.word();
    if (word === undefined) throw this.ended();
    if (word !== this.endMark)
      throw this.error(`${this.section} has ${quoted(word)} where its counts say that it ends`);
  }

  skipSection(): void {
    const { words, endMark } = this;
    const dollar = endMark.charCodeAt(0);
    while (words.next()) if (this.bytes[words.start] === dollar && words.word() === endMark) return;
    throw this.ended();
  }

  private get endMark(): string {
    return `$End${this.section.slice(1)}`;
  }

  private advance(length: number): number {
    const { words } = this;
    if (words.end + length > this.bytes.length) throw this.ended();
    words.start = words.end;
    words.end += length;
    return words.start;
  }

  private ended(): FormatError {
    return this.error(`the file ends in the middle of ${quoted(this.section)}`);
  }
}
