import type { Field, Link } from "@shoal/kernel";
import { GpuError } from "./errors.js";
import { limits, wordBytes } from "./limits.js";

/** A run of words in one of the program's buffers. */
export interface Column {
  readonly buffer: number;
  readonly start: number;
  readonly words: number;
}

/** One storage binding is kept for the constant tables. */
export const maxBuffers = limits.storageBuffers - 1;

/** Columns start on a cache line. */
const alignment = 32;

export const slotWords = ({ domain, points }: Field | Link): number => domain.items * points;

/** The few numbers that steer a run. They lie together, so that one read-back brings them all. */
export const isControl = (field: Field): boolean => field.domain.items === 1 && field.points === 1;

const mebibytes = (words: number): string => `${Number(((words * wordBytes) / 2 ** 20).toPrecision(4))} MiB`;

/**
 * Where everything lies. Each component of a field is a column, [slot][item][point], so neighbouring threads read
 * neighbouring words. Columns are packed into as few buffers as hold them, so a kernel may use any number of fields.
 * A link holds its targets plus 1, which makes it lead nowhere until it is connected.
 */
export class Layout {
  /** The words in use in each buffer. */
  readonly buffers: number[] = [0];
  readonly control: Column;
  private readonly columns = new Map<Field | Link, Column[]>();
  private readonly tables = new Map<Float64Array | Int32Array, number>();
  private tableWords = 0;

  constructor(
    fields: ReadonlySet<Field>,
    links: ReadonlySet<Link>,
    private readonly bufferWords: number,
  ) {
    const place = (field: Field): void => {
      const reserve = (): Column =>
        this.reserve(field.slots * slotWords(field), isControl(field) ? 1 : alignment);
      this.columns.set(field, field.components.map(reserve));
    };
    for (const field of fields) if (isControl(field)) place(field);
    this.control = { buffer: 0, start: 0, words: this.buffers[0] };
    for (const field of fields) if (!isControl(field)) place(field);
    for (const link of links) this.columns.set(link, [this.reserve(slotWords(link))]);
  }

  get bytes(): number {
    return wordBytes * this.buffers.reduce((sum, words) => sum + words, this.tableWords);
  }

  reserve(words: number, boundary = alignment): Column {
    const aligned = (end: number): number => Math.ceil(end / boundary) * boundary;
    let buffer = this.buffers.findIndex((end) => aligned(end) + words <= this.bufferWords);
    if (buffer < 0) buffer = this.buffers.push(0) - 1;
    const start = aligned(this.buffers[buffer]);
    this.buffers[buffer] = start + words;
    return { buffer, start, words };
  }

  checkFits(): void {
    const remedy = "Use fewer elements or a lower degree, or run on the CPU.";
    const most = mebibytes(this.bufferWords);
    for (const [{ name }, [column]] of this.columns) {
      if (!column || column.words <= this.bufferWords) continue;
      const problem = `Each component of "${name}" needs ${mebibytes(column.words)}, and a buffer holds ${most}.`;
      throw new GpuError("beyond-limits", problem, remedy);
    }
    if (this.buffers.length <= maxBuffers) return;
    const problem = `The fields need ${this.buffers.length} buffers of ${most}, and a kernel can use ${maxBuffers}.`;
    throw new GpuError("beyond-limits", problem, remedy);
  }

  holds(data: Field | Link): boolean {
    return this.columns.has(data);
  }

  columnOf(data: Field | Link, component = 0): Column {
    const columns = this.columns.get(data);
    if (!columns) throw new Error(`No kernel of this program uses "${data.name}".`);
    return columns[component];
  }

  tableStart(values: Float64Array | Int32Array): number {
    const known = this.tables.get(values);
    if (known !== undefined) return known;
    this.tables.set(values, this.tableWords);
    this.tableWords += values.length;
    return this.tableWords - values.length;
  }

  tableContents(): Int32Array<ArrayBuffer> {
    const integers = new Int32Array(this.tableWords);
    const floats = new Float32Array(integers.buffer);
    for (const [values, start] of this.tables)
      (values.BYTES_PER_ELEMENT === wordBytes ? integers : floats).set(values, start);
    return integers;
  }
}
