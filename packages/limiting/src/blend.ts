import {
  type Index,
  mapReals,
  math,
  minOf,
  type PerPoint,
  type Real,
  type Reals,
  reduce,
} from "@shoal/kernel";

/** An element's update is low + θ × correction, where θ = 1 gives the high-order one. */
export interface Blend {
  /** How many the element has. */
  readonly nodes: number;
  /** The conserved values after the low-order update. */
  readonly low: PerPoint<string>;
  /** The high-order update less the low-order one. */
  readonly correction: PerPoint<string>;
}

/** low + θ × correction at a node. */
export function blended({ low, correction }: Blend, node: Index, theta: Real): Reals {
  return mapReals(low(node), (value, part) => math`${value} + ${theta} * ${correction(node)[part]}`);
}

/**
 * The share of the way from `start` to `end` over which a quantity keeps the fraction `kept` of its start. For a concave
 * quantity, such as pressure, the chord errs on the safe side.
 */
function keptShare(start: Real, end: Real, kept: number): Real {
  return math`${end} >= ${kept} * ${start} ? 1 : ${start} > 0 ? ${1 - kept} * ${start} / (${start} - ${end}) : 0`;
}

/** The largest θ up to `ceiling` with which a concave quantity keeps a fraction of its low-order value at every node. */
export function positiveBound(
  blend: Blend,
  ceiling: Real,
  quantity: (conserved: Reals) => Real,
  kept: number,
): Real {
  const atNode = (i: Index): Real =>
    keptShare(quantity(blend.low(i)), quantity(blended(blend, i, ceiling)), kept);
  const { share } = reduce(blend.nodes, (i) => ({ share: minOf(atNode(i)) }), {
    onlyIf: math`${ceiling} > 0`,
  });
  return math`${ceiling} * ${share}`;
}
