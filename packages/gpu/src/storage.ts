import type { Field, Link, Span } from "@shoal/kernel";
import { checkSpan, checkTargets, recordOf } from "@shoal/kernel/internal";
import type { Device } from "./device.js";
import { type Column, isControl, type Layout, slotWords } from "./layout.js";
import { bufferUsage } from "./limits.js";
import type { Queue } from "./queue.js";
import type { Range } from "./uploads.js";

/** The fields and links on the device, and their way to and from the host. */
export class Storage {
  readonly buffers: readonly GPUBuffer[];
  readonly tables: GPUBuffer;
  /** All control fields, for as long as nothing has changed them. */
  private control: Promise<ArrayBuffer> | undefined;

  constructor(
    device: Device,
    private readonly queue: Queue,
    readonly layout: Layout,
  ) {
    const { storage, copySource, copyTarget } = bufferUsage;
    this.buffers = layout.buffers.map((words) =>
      device.buffer("fields", words, storage | copySource | copyTarget),
    );
    const contents = layout.tableContents();
    this.tables = device.buffer("tables", contents.length, storage | copyTarget);
    device.handle.queue.writeBuffer(this.tables, 0, contents);
  }

  write<Name extends string>(
    field: Field<Name>,
    values: Partial<Readonly<Record<Name, ArrayLike<number>>>>,
    { slot = 0, firstItem = 0 }: Span,
  ): void {
    if (!this.layout.holds(field)) return;
    if (isControl(field)) this.markChanged();
    field.components.forEach((name, component) => {
      const source = values[name];
      if (!source) return;
      const span = { slot, firstItem, items: source.length / field.points };
      checkSpan(field, span);
      this.queue.write(
        this.layout.columnOf(field, component),
        this.rangeOf(this.partOf(field, component, span)),
        ({ buffer, byteOffset, length }) => new Float32Array(buffer, byteOffset, length).set(source),
      );
    });
  }

  async read<Name extends string>(
    field: Field<Name>,
    { slot = 0, firstItem = 0, items = field.domain.items - firstItem }: Span,
  ): Promise<Record<Name, Float64Array>> {
    const span = { slot, firstItem, items };
    checkSpan(field, span);
    const columns = await Promise.all(
      field.components.map(async (_, component) => {
        const part = this.partOf(field, component, span);
        if (!isControl(field) || part.buffer > 0)
          return new Float32Array(await this.queue.read(this.rangeOf(part)));
        this.control ??= this.queue.read(this.rangeOf(this.layout.control));
        return new Float32Array(await this.control).subarray(part.start, part.start + part.words);
      }),
    );
    return recordOf(field.components, (_, component) => new Float64Array(columns[component]));
  }

  connect(link: Link, targets: Int32Array): void {
    if (!this.layout.holds(link)) return;
    checkTargets(link, targets);
    const column = this.layout.columnOf(link);
    this.queue.write(column, this.rangeOf(column), (words) => {
      for (let n = 0; n < targets.length; n++) words[n] = targets[n] + 1;
    });
  }

  markChanged(): void {
    this.control = undefined;
  }

  private partOf(field: Field, component: number, { slot, firstItem, items }: Required<Span>): Column {
    const { buffer, start } = this.layout.columnOf(field, component);
    return {
      buffer,
      start: start + slot * slotWords(field) + firstItem * field.points,
      words: items * field.points,
    };
  }

  private rangeOf(column: Column): Range {
    return { ...column, buffer: this.buffers[column.buffer] };
  }
}
