import { quoted } from "../format-error.js";
import type { OutputCrs } from "./output-crs.js";
import { plainText } from "./text.js";

/** A value at every node, in the order of the layout's `x`; for a vector, its x and y components. NaN is no value. */
export type NodeValues = ArrayLike<number> | { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> };

export interface Quantity {
  /** Any text. It is what viewers show, and the key of the quantity's values. */
  readonly name: string;
  /** As UDUNITS spells it, such as "m s-1". */
  readonly unit: string;
  readonly isVector?: boolean;
  /** From the CF table, for a scalar; for a vector, those of its x and y components. */
  readonly standardNames?: readonly string[];
  /** The values of a quantity that never changes, such as the bed. Snapshots then leave it out. */
  readonly fixed?: NodeValues;
}

/** What all the snapshots of a run share. */
export interface SnapshotLayout {
  readonly dimension: 1 | 2;
  readonly degree: number;
  /**
   * The equispaced nodes of each element in turn: in Gmsh's order on an anticlockwise triangle, and from left to
   * right on an interval. Elements share no nodes.
   */
  readonly x: Float64Array;
  /** Zero if left out, which only one dimension allows. */
  readonly y?: Float64Array;
  readonly quantities: readonly Quantity[];
  /** Of the values in the file: f32 unless given. Coordinates and times are always f64. */
  readonly precision?: "f32" | "f64";
  readonly title?: string;
  readonly crs?: OutputCrs;
  /** The date at time zero. */
  readonly start?: Date;
}

/** By the names of the quantities. */
export type SnapshotValues = Readonly<Record<string, NodeValues>>;

export function nodesPerElement({ dimension, degree }: SnapshotLayout): number {
  return dimension === 1 ? degree + 1 : ((degree + 1) * (degree + 2)) / 2;
}

export function checkLayout(layout: SnapshotLayout): void {
  const { dimension, degree, x, y, quantities } = layout;
  if (!Number.isInteger(degree) || degree < 1) {
    throw new RangeError(`The degree must be a whole number from 1, not ${degree}.`);
  }
  const nodes = nodesPerElement(layout);
  if (x.length === 0 || x.length % nodes !== 0) {
    throw new RangeError(`There are ${x.length} nodes, but each element of degree ${degree} has ${nodes}.`);
  }
  if ((y || dimension === 2) && y?.length !== x.length) {
    throw new RangeError(`There are ${x.length} values of x, but ${y?.length ?? 0} of y.`);
  }
  const names = quantities.map(({ name }) => plainText(name));
  const unfit = names.find((name, at) => name === "" || names.indexOf(name) !== at);
  if (unfit !== undefined)
    throw new RangeError(`The name ${quoted(unfit)} is empty, or two quantities have it.`);
}

/** The one or two arrays of a quantity. */
export function componentsOf(
  layout: SnapshotLayout,
  quantity: Quantity,
  values: SnapshotValues,
): ArrayLike<number>[] {
  const { name, isVector, fixed } = quantity;
  const given = fixed ?? (Object.hasOwn(values, name) ? values[name] : undefined) ?? [];
  const components = "x" in given ? [given.x, given.y] : [given];
  if (
    components.length === (isVector ? 2 : 1) &&
    components.every(({ length }) => length === layout.x.length)
  ) {
    return components;
  }
  const wanted = isVector ? "an x and a y" : "one value";
  throw new RangeError(
    `The quantity ${quoted(name)} needs ${wanted} at each of the ${layout.x.length} nodes.`,
  );
}

export function checkTime(time: number, last = -Infinity): void {
  if (!Number.isFinite(time)) throw new RangeError(`The time of a snapshot must be finite, not ${time}.`);
  if (time <= last) throw new RangeError(`A snapshot at ${time} s cannot follow one at ${last} s.`);
}

/** Repeats for each element a list of its own nodes' numbers, as numbers in the whole layout. */
export function inEachElement(layout: SnapshotLayout, local: readonly number[]): Int32Array {
  const nodes = nodesPerElement(layout);
  const all = new Int32Array((layout.x.length / nodes) * local.length);
  for (let first = 0, at = 0; first < layout.x.length; first += nodes) {
    for (const node of local) all[at++] = first + node;
  }
  return all;
}

/** No time is at or before NaN, so resuming there would drop every snapshot. */
export function checkUntil(until: number): void {
  if (Number.isNaN(Number(until)))
    throw new RangeError(`The time to resume at must be a number, not ${until}.`);
}
