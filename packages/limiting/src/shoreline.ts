import { type Index, math, maxOf, minOf, type PerPoint, type Real, type Reals, reduce } from "@shoal/kernel";
import { clampToUnit } from "./clamp.js";

type Conserved = Reals<"h" | "hu" | "hv">;

/** The least and greatest depth in an element. */
export type DepthRange = Reals<"least" | "greatest">;

/** An element's update is low + θ × correction, where θ = 1 gives the high-order one. */
export interface Blend {
  readonly nodes: number;
  readonly low: PerPoint<keyof Conserved>;
  readonly correction: PerPoint<keyof Conserved>;
}

/**
 * 0 where a node is dry, and rising to 1 as the least depth goes from 1 % to 10 % of the greatest. The ratio has no
 * scale, so a thin, even sheet stays at high order. This ramp is what keeps the time step from collapsing.
 */
export function shorelineFactor({ least, greatest }: DepthRange, dryDepth: number): Real {
  return math`${least} > ${dryDepth} ? ${clampToUnit(math`(${least} / ${greatest} - 0.01) / 0.09`)} : 0`;
}

/** The largest θ up to `ceiling` that leaves each node half of its low-order depth. */
export function depthBound({ nodes, low, correction }: Blend, ceiling: Real): Real {
  const atNode = (i: Index): Real =>
    math`${correction(i).h} < 0 ? ${low(i).h} / (-2 * ${correction(i).h}) : 1`;
  const { bound } = reduce(nodes, (i) => ({ bound: minOf(atNode(i)) }), { onlyIf: math`${ceiling} > 0` });
  return math`max(0, min(${bound}, ${ceiling}))`;
}

const discharge = ({ hu, hv }: Conserved): Real => math`sqrt(${hu}^2 + ${hv}^2)`;

export const blended = (low: Conserved, correction: Conserved, theta: Real): Conserved => ({
  h: math`${low.h} + ${theta} * ${correction.h}`,
  hu: math`${low.hu} + ${theta} * ${correction.hu}`,
  hv: math`${low.hv} + ${theta} * ${correction.hv}`,
});

/**
 * A θ up to `ceiling` that makes no node much faster than the element's fastest before or after the low-order
 * update. The margin V h − |q| is concave in θ, so the root of its chord is safe.
 */
export function speedBound(blend: Blend, ceiling: Real, before: Reals<"speed" | "celerity">): Real {
  const { nodes, low, correction } = blend;
  const options = { onlyIf: math`${ceiling} > 0` };
  const lowSpeed = (i: Index): Real => math`${low(i).h} > 0 ? ${discharge(low(i))} / ${low(i).h} : 0`;
  const { after } = reduce(nodes, (i) => ({ after: maxOf(lowSpeed(i)) }), options);
  const limit = math`max(${before.speed}, ${after}) + ${before.celerity} / 4`;
  const margin = (state: Conserved): Real => math`${limit} * ${state.h} - ${discharge(state)}`;
  const atNode = (i: Index): Real => {
    const [start, end] = [margin(low(i)), margin(blended(low(i), correction(i), ceiling))];
    return math`${end} >= 0 ? 1 : ${start} > 0 ? ${start} / (${start} - ${end}) : 0`;
  };
  return math`${ceiling} * ${reduce(nodes, (i) => ({ share: minOf(atNode(i)) }), options).share}`;
}
