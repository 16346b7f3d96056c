import type { Field, Link, Span } from "@shoal/kernel";
import { checkSpan, checkTargets, recordOf } from "@shoal/kernel/internal";
import type { Layout } from "./layout.js";
import { vectorBytes } from "./simd.js";

function copyStrided(
  source: Float64Array | Float32Array,
  from: number,
  stride: number,
  target: Float64Array,
  to: number,
  count: number,
): void {
  for (let n = 0, at = from | 0; n < count; n++, at += stride) target[to + n] = source[at];
}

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
    const { layout, floats } = this;
    const { points, domain } = field;
    const stride = layout.pointBytes(field) / layout.simd.laneBytes;
    const padded = this.paddedItems(field);
    field.components.forEach((name, component) => {
      const source = values[name];
      if (!source) return;
      const items = source.length / points;
      checkSpan(field, { slot, firstItem, items });
      const start = this.start(field, slot, component);
      for (let n = 0; n < items; n++) {
        const own = layout.placeOf(domain, firstItem + n);
        for (let place = own, end = own === domain.items - 1 ? padded : own + 1; place < end; place++) {
          const to = start + layout.offsetAt(field, place, 0) / layout.simd.laneBytes;
          for (let point = 0; point < points; point++)
            floats[to + point * stride] = source[n * points + point];
        }
      }
    });
  }

  read<Name extends string>(
    field: Field<Name>,
    { slot = 0, firstItem = 0, items = field.domain.items - firstItem }: Span,
  ): Record<Name, Float64Array> {
    checkSpan(field, { slot, firstItem, items });
    const { floats, layout } = this;
    const { points, domain, components } = field;
    const { lanes } = layout.simd;
    const columns = components.map(() => new Float64Array(items * points));
    const [start, stride] = [this.start(field, slot, 0), components.length * lanes];
    // A whole field is read in the order that it is stored in, which is several times quicker.
    const isWhole = items === domain.items;
    for (let n = 0; n < items; n++) {
      const place = isWhole ? n : layout.placeOf(domain, firstItem + n);
      const to = (isWhole ? layout.itemAt(domain, n) : n) * points;
      const from = start + (1 + ((place / lanes) | 0) * points) * stride + (place & (lanes - 1));
      for (let component = 0; component < columns.length; component++)
        copyStrided(floats, from + component * lanes, stride, columns[component], to, points);
    }
    return recordOf(components, (_, component) => columns[component]);
  }

  first<Name extends string>(field: Field<Name>, name: Name): number {
    const start = this.start(field, 0, field.components.indexOf(name));
    return this.floats[start + this.layout.offsetOf(field, 0, 0) / this.layout.simd.laneBytes];
  }

  connect(link: Link, targets: Int32Array): void {
    const { layout } = this;
    if (!layout.holds(link)) return;
    checkTargets(link, targets);
    const { points, domain, target } = link;
    const { lanes } = layout.simd;
    const start = layout.addressOf(link) / 4;
    for (let place = 0, end = this.paddedItems(link); place < end; place++) {
      const [item, lane] = [layout.itemAt(domain, place), place % lanes];
      for (let point = 0; point < points; point++) {
        const to = targets[item * points + point];
        this.integers[start + (place - lane) * points + point * lanes + lane] =
          to < 0 ? 0 : layout.offsetOf(target, Math.floor(to / target.points), to % target.points);
      }
    }
  }

  private paddedItems({ domain }: Field | Link): number {
    return this.layout.blocks(domain) * this.layout.simd.lanes;
  }

  /** What a component's offsets in a slot count from, as a position in `floats`. */
  private start(field: Field, slot: number, component: number): number {
    const { layout } = this;
    return (
      (layout.addressOf(field) + slot * layout.slotBytes(field) + component * vectorBytes) /
      layout.simd.laneBytes
    );
  }
}
