import { type Index, math, maxOf, minOf, type PerPoint, type Real, type Reals, reduce } from "@shoal/kernel";
import { type Blend, positiveBound } from "./blend.js";
import { clampToUnit } from "./clamp.js";

/** The least and greatest depth in an element. */
export type DepthRange = Reals<"least" | "greatest">;

/**
 * θ at a shore: 0 where a node is dry, and rising to 1 as the least depth goes from 1 % to 10 % of the greatest. The ratio has no
 * scale, so a thin, even sheet stays at high order. This ramp is what keeps the time step from collapsing.
 */
export function shorelineFactor({ least, greatest }: DepthRange, dryDepth: number): Real {
  return math`${least} > ${dryDepth} ? ${clampToUnit(math`(${least} / ${greatest} - 0.01) / 0.09`)} : 0`;
}

/** Rises from 0 to 1 as the least depth goes from a quarter to half of the greatest. Positivity is then far from binding. */
export function openWaterShare({ least, greatest }: DepthRange, dryDepth: number): Real {
  return math`${least} > ${dryDepth} ? ${clampToUnit(math`4 * ${least} / ${greatest} - 1`)} : 0`;
}

/** The largest θ up to `ceiling` that leaves each node half of its low-order depth h. */
export function depthBound(blend: Blend, ceiling: Real): Real {
  return positiveBound(blend, ceiling, ({ h }) => h, 0.5);
}

const discharge = ({ hu, hv = 0 }: Reals): Real => math`sqrt(${hu}^2 + ${hv}^2)`;

const speedLimit = (speed: Real, celerity: Real): Real => math`${speed} + ${celerity} / 4`;

/** Whether an update needs no bound: it leaves every node half of the least depth before it, and none much faster than the fastest. */
export function isHarmless(
  nodes: number,
  next: PerPoint<string>,
  before: Reals<"least" | "speed" | "celerity">,
  onlyIf: Real,
): Real {
  const limit = speedLimit(before.speed, before.celerity);
  const atNode = ({ h, hu, hv = 0 }: Reals): Real =>
    math`2 * ${h} >= ${before.least} && ${hu}^2 + ${hv}^2 <= (${limit} * ${h})^2`;
  return reduce(nodes, (i) => ({ holds: minOf(atNode(next(i))) }), { onlyIf }).holds;
}

/**
 * A θ up to `ceiling` with which no node outruns the element's fastest, before or after the low-order update, by over a
 * quarter of the celerity. `before` has the element's greatest speed and celerity at the start of the stage.
 */
export function speedBound(blend: Blend, ceiling: Real, before: Reals<"speed" | "celerity">): Real {
  const { nodes, low } = blend;
  const lowSpeed = (i: Index): Real => math`${low(i).h} > 0 ? ${discharge(low(i))} / ${low(i).h} : 0`;
  const { after } = reduce(nodes, (i) => ({ after: maxOf(lowSpeed(i)) }), { onlyIf: math`${ceiling} > 0` });
  const limit = speedLimit(math`max(${before.speed}, ${after})`, before.celerity);
  return positiveBound(blend, ceiling, (water) => math`${limit} * ${water.h} - ${discharge(water)}`, 0);
}
