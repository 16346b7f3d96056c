import { quoted } from "../format-error.js";
import type { OutputCrs } from "./output-crs.js";
import { plainText } from "./text.js";

/** A value at every node, in the order of the piece's `x`; for a vector, its x and y components. NaN is no value. */
export type NodeValues = ArrayLike<number> | { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> };

/** Something that a snapshot has at every node. */
export interface SnapshotQuantity {
  /** Any text. It is what viewers show, and the key of the quantity's values. */
  readonly name: string;
  /** As UDUNITS spells it, such as "m s-1". */
  readonly unit: string;
  readonly isVector?: boolean;
  /** From the CF table, for a scalar; for a vector, those of its x and y components. */
  readonly standardNames?: readonly string[];
  /** Whether it never changes, like the bed. UGRID then stores it once. */
  readonly isFixed?: boolean;
}

/** What all the snapshots of a run share. */
export interface SnapshotLayout {
  readonly dimension: 1 | 2;
  readonly degree: number;
  readonly elements: number;
  readonly quantities: readonly SnapshotQuantity[];
  /** Of the values in the file: f32 unless given. Coordinates and times are always f64. */
  readonly precision?: "f32" | "f64";
  readonly title?: string;
  readonly crs?: OutputCrs;
  /** The date at time zero. */
  readonly start?: Date;
}

/** Some consecutive elements. */
export interface SnapshotPiece {
  /**
   * The equispaced nodes of each element in turn: in Gmsh's order on an anticlockwise triangle, and from left to
   * right on an interval. Elements share no nodes.
   */
  readonly x: Float64Array;
  /** Zero if left out, which only one dimension allows. */
  readonly y?: Float64Array;
  /** By the names of the quantities. */
  readonly values: Readonly<Record<string, NodeValues>>;
}

/** Hands over all elements in order, and awaits each call. How they are parted makes no difference to a file. */
export type SnapshotPieces = (take: (piece: SnapshotPiece) => Promise<void>) => Promise<void>;

/** A piece, and its place in the whole. */
export interface PlacedPiece extends Required<SnapshotPiece> {
  readonly firstElement: number;
  readonly firstNode: number;
  readonly elements: number;
}

export function nodesPerElement({ dimension, degree }: SnapshotLayout): number {
  return dimension === 1 ? degree + 1 : ((degree + 1) * (degree + 2)) / 2;
}

export function nodeCount(layout: SnapshotLayout): number {
  return layout.elements * nodesPerElement(layout);
}

/** `mostElements` gives the limit of the format. */
export function checkLayout(layout: SnapshotLayout, mostElements: (layout: SnapshotLayout) => number): void {
  const { degree, elements, quantities } = layout;
  if (!Number.isInteger(degree) || degree < 1) {
    throw new RangeError(`The degree must be a whole number from 1, not ${degree}.`);
  }
  const most = mostElements(layout);
  if (!Number.isInteger(elements) || elements < 1 || elements > most)
    throw new RangeError(`The format holds from 1 to ${most} elements of degree ${degree}, not ${elements}.`);
  const names = quantities.map(({ name }) => plainText(name));
  const unfit = names.find((name, at) => name === "" || names.indexOf(name) !== at);
  if (unfit !== undefined)
    throw new RangeError(`The name ${quoted(unfit)} is empty, or two quantities have it.`);
}

/** Rejects unless the pieces are whole elements, and as many as the layout has. */
export async function eachPiece(
  layout: SnapshotLayout,
  pieces: SnapshotPieces,
  use: (piece: PlacedPiece) => Promise<void>,
): Promise<void> {
  const nodes = nodesPerElement(layout);
  let firstElement = 0;
  const miscount = (count: number): RangeError =>
    new RangeError(`The pieces have ${count} elements, but the layout has ${layout.elements}.`);
  await pieces(async ({ x, y, values }) => {
    const elements = x.length / nodes;
    if (elements === 0 || !Number.isInteger(elements)) {
      throw new RangeError(
        `There are ${x.length} nodes, but each element of degree ${layout.degree} has ${nodes}.`,
      );
    }
    if ((y || layout.dimension === 2) && y?.length !== x.length) {
      throw new RangeError(`There are ${x.length} values of x, but ${y?.length ?? 0} of y.`);
    }
    if (firstElement + elements > layout.elements) throw miscount(firstElement + elements);
    const place = { firstElement, firstNode: firstElement * nodes, elements };
    await use({ x, y: y ?? new Float64Array(x.length), values, ...place });
    firstElement += elements;
  });
  if (firstElement < layout.elements) throw miscount(firstElement);
}

/** The one or two arrays of a quantity. */
export function componentsOf(
  { name, isVector }: SnapshotQuantity,
  { x, values }: SnapshotPiece,
): ArrayLike<number>[] {
  const given = (Object.hasOwn(values, name) ? values[name] : undefined) ?? [];
  const components = "x" in given ? [given.x, given.y] : [given];
  if (components.length === (isVector ? 2 : 1) && components.every(({ length }) => length === x.length))
    return components;
  const wanted = isVector ? "an x and a y" : "one value";
  throw new RangeError(`The quantity ${quoted(name)} needs ${wanted} at each of the ${x.length} nodes.`);
}

export function checkTime(time: number, last = -Infinity): void {
  if (!Number.isFinite(time)) throw new RangeError(`The time of a snapshot must be finite, not ${time}.`);
  if (time <= last) throw new RangeError(`A snapshot at ${time} s cannot follow one at ${last} s.`);
}

/** Repeats for each element of a piece a list of its own nodes' numbers, as numbers in the whole layout. */
export function inEachElement({ x, firstNode, elements }: PlacedPiece, local: readonly number[]): Int32Array {
  const nodes = x.length / elements;
  const all = new Int32Array(elements * local.length);
  for (let first = firstNode, at = 0; at < all.length; first += nodes) {
    for (const node of local) all[at++] = first + node;
  }
  return all;
}

/** No time is at or before NaN, so resuming there would drop every snapshot. */
export function checkUntil(until: number): void {
  if (Number.isNaN(Number(until)))
    throw new RangeError(`The time to resume at must be a number, not ${until}.`);
}
