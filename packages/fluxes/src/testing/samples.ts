import fc from "fast-check";

/** What `state` takes, as plain numbers. */
export type Side = Readonly<Record<string, number>>;

/** Two states and the normal between them, which has one component in one dimension. */
export interface Interface {
  readonly left: Side;
  readonly right: Side;
  readonly n: readonly number[];
}

// Samples are short decimals that shrink towards 0 for velocities and beds, 1 for all else, and n along x.

export const tenths = (limit: number): fc.Arbitrary<number> =>
  fc.integer({ min: -10 * limit, max: 10 * limit }).map((n) => n / 10);

/** So many powers of ten either side of 1, evenly in the logarithm. */
const magnitude = (decades: number): fc.Arbitrary<number> =>
  tenths(decades).map((power) => Number((10 ** power).toPrecision(2)));

/** Often exactly 0, since that is where branches meet. */
export const signed = fc.oneof({ withCrossShrink: true }, fc.constant(0), tenths(1), tenths(10));

/** Often near 1, since a fault may show only where two jumps are of like size. */
export const positive = (decades: number): fc.Arbitrary<number> =>
  fc.oneof({ withCrossShrink: true }, magnitude(0.3), magnitude(decades));

export const depth = (dry: boolean): fc.Arbitrary<number> =>
  dry
    ? fc.oneof({ withCrossShrink: true }, { arbitrary: magnitude(3), weight: 3 }, fc.constantFrom(0, 1e-9))
    : magnitude(3);

const inPlane = fc
  .tuple(tenths(2), tenths(2))
  .map(([x, y]) => [Number((1 + x).toFixed(1)), y])
  .filter(([x, y]) => x !== 0 || y !== 0);

const onLine = fc.constantFrom(1, -1, 0.4, -2.5).map((x) => [x]);

export function interfaces(
  quantities: Readonly<Record<string, fc.Arbitrary<number>>>,
  dimensions: number,
): fc.Arbitrary<Interface> {
  const side = fc.record(quantities, { noNullPrototype: true });
  const n = dimensions === 2 ? inPlane : onLine;
  return fc.record({ left: side, right: side, n }, { noNullPrototype: true });
}

/** Gives the right side the left side's values of the named quantities. */
export const heldEqual = ({ left, right, n }: Interface, names: readonly string[]): Interface => ({
  left,
  right: { ...right, ...Object.fromEntries(names.map((name) => [name, left[name]])) },
  n,
});

export const onBothSides = ({ left, right, n }: Interface, change: (side: Side) => Side): Interface => ({
  left: change(left),
  right: change(right),
  n,
});

export const fromRight = ({ left, right, n }: Interface): Interface => ({
  left: right,
  right: left,
  n: n.map((component) => -component),
});
