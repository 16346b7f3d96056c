import { csvLine } from "@shoal/io/internal";
import type { ByteSource, Sink } from "@shoal/io/results";

/** The start of a file, as a checkpoint vouches for it. `hash` is 32-bit FNV-1a. */
export interface TableMark {
  readonly bytes: number;
  readonly hash: number;
  readonly rows: number;
}

const EMPTY: TableMark = { bytes: 0, hash: 0x811c9dc5, rows: 0 };
const PIECE_BYTES = 2 ** 20;
/** A longer table is thinned as it is read back. */
const MOST_CELLS_READ = 4_000_000;

function hashed(hash: number, bytes: Uint8Array): number {
  let next = hash;
  for (let at = 0; at < bytes.length; at++) next = Math.imul(next ^ bytes[at], 0x01000193);
  return next >>> 0;
}

async function* piecesOf(file: ByteSource, from: number, to: number): AsyncGenerator<Uint8Array> {
  for (let at = from; at < to; at += PIECE_BYTES) yield await file.read(at, Math.min(PIECE_BYTES, to - at));
}

export async function startsAsMarked(file: ByteSource, mark: TableMark): Promise<boolean> {
  if (file.size < mark.bytes) return false;
  let { hash } = EMPTY;
  for await (const piece of piecesOf(file, 0, mark.bytes)) hash = hashed(hash, piece);
  return hash === mark.hash;
}

/** A CSV file of numbers, with the time first, that gains rows during a run. NaN is an empty cell. */
export class GrowingTable {
  private waiting: string[] = [];

  private constructor(
    private readonly file: Sink & ByteSource,
    private readonly header: readonly string[],
    private stored: TableMark,
  ) {}

  /** Drops whatever follows the mark. Without one, the table starts anew. */
  static async open(
    file: Sink & ByteSource,
    header: readonly string[],
    mark?: TableMark,
  ): Promise<GrowingTable> {
    const table = new GrowingTable(file, header, mark ?? EMPTY);
    await file.truncate(table.stored.bytes);
    if (!mark) await table.append(csvLine(header), 0);
    return table;
  }

  add(row: readonly number[]): void {
    this.waiting.push(numberLine(row));
  }

  async write(): Promise<void> {
    const lines = this.waiting.splice(0);
    if (lines.length > 0) await this.append(lines.join(""), lines.length);
  }

  /** All rows so far, once they are in storage. */
  async mark(): Promise<TableMark> {
    await this.write();
    await this.file.flush();
    return this.stored;
  }

  /** Reads the file back. If it is very long, each stretch of rows gives two, which keep its extremes. */
  async columns(mostCells = MOST_CELLS_READ): Promise<number[][]> {
    const { header, stored } = this;
    const columns = header.map((): number[] => []);
    const cells = stored.rows * header.length;
    const length = cells > mostCells ? Math.ceil((2 * cells) / mostCells) : 1;
    const stretch: number[][] = [];
    const take = (): void => {
      const rows = stretch.splice(0);
      for (const [n, column] of columns.entries()) column.push(...extremesInOrder(rows.map((row) => row[n])));
    };
    let rest = "";
    for await (const piece of piecesOf(this.file, utf8(csvLine(header)).length, stored.bytes)) {
      const lines = (rest + new TextDecoder().decode(piece)).split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) if (stretch.push(line.split(",").map(Number.parseFloat)) === length) take();
    }
    take();
    return columns;
  }

  private async append(text: string, rows: number): Promise<void> {
    const { file, stored } = this;
    const bytes = utf8(text);
    try {
      await file.write(stored.bytes, bytes);
    } catch (error) {
      // Half a row would be read as a wrong number.
      await file.truncate(stored.bytes);
      throw error;
    }
    this.stored = {
      bytes: stored.bytes + bytes.length,
      hash: hashed(stored.hash, bytes),
      rows: stored.rows + rows,
    };
  }
}

export function numberLine(row: readonly number[]): string {
  return csvLine(row.map((value) => (Number.isNaN(value) ? "" : value)));
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function extremesInOrder(values: readonly number[]): readonly number[] {
  if (values.length <= 2) return values;
  let [least, greatest] = [0, 0];
  for (const [n, value] of values.entries()) {
    if (value < values[least]) least = n;
    if (value > values[greatest]) greatest = n;
  }
  return [values[Math.min(least, greatest)], values[Math.max(least, greatest)]];
}
