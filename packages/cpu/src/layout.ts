import type { Domain, Field, Link } from "@shoal/kernel";
import { type Simd, vectorBytes } from "./simd.js";

/** Two cache lines, since processors fetch them in pairs. Threads that write apart stay this far apart. */
export const alignment = 128;
export const aligned = (bytes: number): number => Math.ceil(bytes / alignment) * alignment;

/**
 * Where everything lies in memory. Items are grouped in blocks of one per SIMD lane. A slot of a field is a point
 * of zeros, where links that lead nowhere read, followed by [block][point][component][lane].
 */
export class Layout {
  /** Constant tables, with what to fill them with. Each entry is a whole vector. */
  readonly tables: { readonly address: number; readonly values: Float64Array | Int32Array }[] = [];
  private readonly addresses = new Map<object, number>();
  private readonly places = new Map<Domain, Int32Array>();
  private end: number;

  constructor(
    readonly simd: Simd,
    reservedBytes: number,
  ) {
    this.end = aligned(reservedBytes);
  }

  get bytes(): number {
    return this.end;
  }

  reserve(bytes: number): number {
    const address = this.end;
    this.end += aligned(bytes);
    return address;
  }

  blocks(domain: Domain): number {
    return Math.ceil(domain.items / this.simd.lanes);
  }

  pointBytes(field: Field): number {
    return field.components.length * vectorBytes;
  }

  blockBytes(field: Field): number {
    return field.points * this.pointBytes(field);
  }

  slotBytes(field: Field): number {
    return aligned(this.pointBytes(field) + this.blocks(field.domain) * this.blockBytes(field));
  }

  /** The item that a lane of a block holds. The spare lanes of the last block repeat the item before them. */
  itemAt({ items, order }: Domain, place: number): number {
    const held = Math.min(place, items - 1);
    return order ? order[held] : held;
  }

  /** The inverse of `itemAt`. */
  placeOf(domain: Domain, item: number): number {
    const { order } = domain;
    if (!order) return item;
    let places = this.places.get(domain);
    if (!places) {
      places = new Int32Array(order.length);
      for (let place = 0; place < order.length; place++) places[order[place]] = place;
      this.places.set(domain, places);
    }
    return places[item];
  }

  /** From the start of a slot to the first component of a point. */
  offsetAt(field: Field, place: number, point: number): number {
    const { lanes, laneBytes } = this.simd;
    const lane = place % lanes;
    return (1 + ((place - lane) / lanes) * field.points + point) * this.pointBytes(field) + lane * laneBytes;
  }

  offsetOf(field: Field, item: number, point: number): number {
    return this.offsetAt(field, this.placeOf(field.domain, item), point);
  }

  /** A link holds [block][point][lane] offsets into a slot of its target. */
  linkBlockBytes(link: Link): number {
    return link.points * this.simd.lanes * Uint32Array.BYTES_PER_ELEMENT;
  }

  place(fields: Iterable<Field>, links: Iterable<Link>): void {
    for (const field of fields) this.placeOnce(field, field.slots * this.slotBytes(field));
    for (const link of links) this.placeOnce(link, this.blocks(link.domain) * this.linkBlockBytes(link));
  }

  holds(data: Field | Link): boolean {
    return this.addresses.has(data);
  }

  addressOf(data: Field | Link): number {
    const address = this.addresses.get(data);
    if (address === undefined) throw new Error(`No kernel of this program uses "${data.name}".`);
    return address;
  }

  tableAddress(values: Float64Array | Int32Array): number {
    const isNew = !this.addresses.has(values);
    const address = this.placeOnce(values, values.length * vectorBytes);
    if (isNew) this.tables.push({ address, values });
    return address;
  }

  private placeOnce(data: object, bytes: number): number {
    const address = this.addresses.get(data) ?? this.reserve(bytes);
    this.addresses.set(data, address);
    return address;
  }
}
