/** Values of some items, with the items' numbers in the whole unless there is only one rank. */
export interface Piece {
  readonly items?: Int32Array;
  readonly values: Float64Array;
}

/**
 * The items of a whole, such as its elements, that a rank holds. They keep their order. The rank owns some, and has
 * copies of the others.
 */
export class Holding {
  readonly count: number;

  /** Without `held`, it owns them all. */
  constructor(
    readonly total: number,
    private readonly held?: { readonly items: Int32Array; readonly isOwn: Uint8Array },
  ) {
    this.count = held?.items.length ?? total;
  }

  inWhole(item: number): number {
    return this.held ? this.held.items[item] : item;
  }

  isOwn(item: number): boolean {
    return !this.held || this.held.isOwn[item] === 1;
  }

  /** The first held item whose number in the whole is at least `number`. */
  from(number: number): number {
    if (!this.held) return number;
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.held.items[middle] < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Each item becomes `parts` items. */
  divided(parts: number): Holding {
    const { held } = this;
    const length = this.count * parts;
    return new Holding(
      this.total * parts,
      held && {
        items: Int32Array.from({ length }, (_, n) => held.items[Math.floor(n / parts)] * parts + (n % parts)),
        isOwn: Uint8Array.from({ length }, (_, n) => held.isOwn[Math.floor(n / parts)]),
      },
    );
  }

  /** Of values for all held items, those of the owned ones. */
  own(values: Float64Array): Float64Array {
    return this.piece(values, values.length / this.count, 0).values;
  }

  /** The owned part of the values of the held items from `first` on. */
  piece(values: Float64Array, points: number, first: number): Piece {
    const { held } = this;
    if (!held) return { values };
    const items = held.items
      .subarray(first, first + values.length / points)
      .filter((_, n) => held.isOwn[first + n]);
    const own = new Float64Array(items.length * points);
    for (let n = 0, to = 0; n < values.length; n++) {
      if (held.isOwn[first + Math.floor(n / points)]) own[to++] = values[n];
    }
    return { items, values: own };
  }

  /** Of the values of the whole's items from `first` on, those of the held ones. */
  pick(values: Float64Array, points: number, first: number): { firstItem: number; values: Float64Array } {
    const [firstItem, end] = [this.from(first), this.from(first + values.length / points)];
    if (!this.held) return { firstItem, values };
    const at = (n: number): number =>
      (this.inWhole(firstItem + Math.floor(n / points)) - first) * points + (n % points);
    return {
      firstItem,
      values: Float64Array.from({ length: (end - firstItem) * points }, (_, n) => values[at(n)]),
    };
  }
}

/** The values of the whole's items from `first` on, out of every rank's piece. */
export function joined(pieces: readonly Piece[], points: number, first: number): Float64Array {
  if (pieces.length === 1) return pieces[0].values;
  const whole = new Float64Array(pieces.reduce((sum, { values }) => sum + values.length, 0));
  for (const { items = [], values } of pieces) {
    for (let n = 0; n < values.length; n++)
      whole[(items[Math.floor(n / points)] - first) * points + (n % points)] = values[n];
  }
  return whole;
}
