import { type Field, type Link, recordOf, type Span } from "@shoal/kernel";
import type { Layout } from "./layout.js";
import { vectorBytes } from "./simd.js";

/**
 * Moves values between the host's order and the blocked layout. The spare lanes of the last block repeat the
 * last item, so they compute nothing invalid and change no minimum.
 */
export class Storage {
  private readonly floats: Float64Array | Float32Array;
  private readonly integers: Uint32Array;

  constructor(
    buffer: ArrayBufferLike,
    private readonly layout: Layout,
  ) {
    const { lanes, laneBytes, scalar } = layout.simd;
    this.floats = scalar === "f64" ? new Float64Array(buffer) : new Float32Array(buffer);
    this.integers = new Uint32Array(buffer);
    for (const { address, values } of layout.tables) {
      const holdsIndices = values.BYTES_PER_ELEMENT === Int32Array.BYTES_PER_ELEMENT;
      values.forEach((value, n) => {
        const entry = address + n * vectorBytes;
        if (holdsIndices) this.integers[entry / 4] = value * vectorBytes;
        else this.floats.fill(value, entry / laneBytes, entry / laneBytes + lanes);
      });
    }
  }

  write<Name extends string>(
    field: Field<Name>,
    values: Partial<Readonly<Record<Name, ArrayLike<number>>>>,
    { slot = 0, firstItem = 0 }: Span,
  ): void {
    if (!this.layout.holds(field)) return;
    const { points, domain } = field;
    const stride = this.layout.pointBytes(field) / this.layout.simd.laneBytes;
    field.components.forEach((name, component) => {
      const source = values[name];
      if (!source) return;
      const items = source.length / points;
      this.checkSpan(field, slot, firstItem, items);
      const end =
        items > 0 && firstItem + items === domain.items ? this.paddedItems(field) : firstItem + items;
      for (let item = firstItem; item < end; item++) {
        const to = this.position(field, slot, item, component);
        const from = Math.min(item - firstItem, items - 1) * points;
        for (let point = 0; point < points; point++) this.floats[to + point * stride] = source[from + point];
      }
    });
  }

  read<Name extends string>(
    field: Field<Name>,
    { slot = 0, firstItem = 0, items = field.domain.items - firstItem }: Span,
  ): Record<Name, Float64Array> {
    this.checkSpan(field, slot, firstItem, items);
    const { points } = field;
    const stride = this.layout.pointBytes(field) / this.layout.simd.laneBytes;
    return recordOf(field.components, (_, component) => {
      const values = new Float64Array(items * points);
      for (let n = 0; n < items; n++) {
        const from = this.position(field, slot, firstItem + n, component);
        for (let point = 0; point < points; point++)
          values[n * points + point] = this.floats[from + point * stride];
      }
      return values;
    });
  }

  first<Name extends string>(field: Field<Name>, name: Name): number {
    return this.floats[this.position(field, 0, 0, field.components.indexOf(name))];
  }

  connect(link: Link, targets: Int32Array): void {
    if (!this.layout.holds(link)) return;
    const { points, domain, target } = link;
    const { lanes } = this.layout.simd;
    const limit = target.domain.items * target.points;
    if (targets.length !== domain.items * points || targets.some((to) => to < -1 || to >= limit)) {
      throw new RangeError(`"${link.name}" needs ${domain.items * points} targets from -1 to ${limit - 1}.`);
    }
    const start = this.layout.addressOf(link) / 4;
    for (let item = 0, end = this.paddedItems(link); item < end; item++) {
      const lane = item % lanes;
      for (let point = 0; point < points; point++) {
        const to = targets[Math.min(item, domain.items - 1) * points + point];
        this.integers[start + (item - lane) * points + point * lanes + lane] =
          to < 0 ? 0 : this.layout.offsetOf(target, Math.floor(to / target.points), to % target.points);
      }
    }
  }

  private paddedItems({ domain }: Field | Link): number {
    return this.layout.blocks(domain) * this.layout.simd.lanes;
  }

  private position(field: Field, slot: number, item: number, component: number): number {
    const { layout } = this;
    const slotStart = layout.addressOf(field) + slot * layout.slotBytes(field);
    return (slotStart + layout.offsetOf(field, item, 0) + component * vectorBytes) / layout.simd.laneBytes;
  }

  private checkSpan({ name, slots, domain }: Field, slot: number, firstItem: number, items: number): void {
    const areCounts = [slot, firstItem, items].every((count) => Number.isInteger(count) && count >= 0);
    if (areCounts && slot < slots && firstItem + items <= domain.items) return;
    throw new RangeError(
      `"${name}" has ${slots} slots of ${domain.items} items, and no ${items} from item ${firstItem} of slot ${slot}.`,
    );
  }
}
