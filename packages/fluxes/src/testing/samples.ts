import fc from "fast-check";

export interface Water {
  readonly h: number;
  readonly u: number;
  readonly v: number;
  readonly b: number;
}

/** Two states and the normal between them. */
export interface Interface {
  readonly left: Water;
  readonly right: Water;
  readonly n: readonly [number, number];
}

// Samples are short decimals that shrink towards still water 1 m deep on a flat bed, with n = (1, 0).

export const tenths = (limit: number): fc.Arbitrary<number> =>
  fc.integer({ min: -10 * limit, max: 10 * limit }).map((n) => n / 10);

/** From 0.001 to 1000, evenly in the logarithm. */
const magnitude = fc.integer({ min: -30, max: 30 }).map((n) => Number((10 ** (n / 10)).toPrecision(2)));

/** Often exactly 0, since that is where branches meet. */
const signed = (limit: number): fc.Arbitrary<number> =>
  fc.oneof({ withCrossShrink: true }, fc.constant(0), tenths(1), tenths(limit));

function water(dry: boolean): fc.Arbitrary<Water> {
  const depth = dry
    ? fc.oneof({ withCrossShrink: true }, { arbitrary: magnitude, weight: 3 }, fc.constantFrom(0, 1e-9))
    : magnitude;
  return fc.record({ h: depth, u: signed(10), v: signed(10), b: signed(10) }, { noNullPrototype: true });
}

const direction = fc
  .tuple(tenths(2), tenths(2))
  .map(([x, y]) => [Number((1 + x).toFixed(1)), y] as const)
  .filter(([x, y]) => x !== 0 || y !== 0);

export const interfaces = (dry: boolean): fc.Arbitrary<Interface> =>
  fc.record({ left: water(dry), right: water(dry), n: direction }, { noNullPrototype: true });
