import {
  choose,
  indexTable,
  math,
  maxOf,
  minOf,
  type PerPoint,
  perPoint,
  type Real,
  type Reals,
  reduce,
} from "@shoal/kernel";
import {
  blended,
  boreFactor,
  depthBound,
  flowConvergence,
  roughness,
  shorelineFactor,
  speedBound,
  weakBoreFactor,
} from "@shoal/limiting";
import { isHarmless, mayBeWeakBore, openWaterShare } from "@shoal/limiting/internal";
import { sbpOperators } from "@shoal/operators";
import { openWaterLimit } from "../scheme/stability.js";
import { dryDepth } from "../systems/films.js";
import { squaredSpeed } from "../systems/system.js";
import type { Update } from "./method.js";
import { blendOf, eulerStep, highOrderOutflow, lowOrder, type Start, stiffnessOf } from "./updates.js";

type Water = Reals<"least" | "greatest" | "celerity" | "speed" | "wetness" | "isWet">;

/** The extremes of an element's water, and its factor for shorelines. */
export function waterIn({ state, elements }: Start): Water {
  const { fastest, ...range } = reduce(elements.nodes, (i) => {
    const { h, c } = state(i);
    return {
      least: minOf(h),
      greatest: maxOf(h),
      celerity: maxOf(c),
      fastest: maxOf(squaredSpeed(state(i))),
    };
  });
  const wetness = shorelineFactor(range, dryDepth);
  return { ...range, speed: math`sqrt(${fastest})`, wetness, isWet: math`${wetness} > 0` };
}

/** The low-order update of water, moved towards high order as far as shorelines, `smoothness`, depth and speed allow. */
export function boundedWater(
  start: Start,
  water: Water,
  high: PerPoint<string>,
  smoothness: Real,
  onlyIf: Real = 1,
): Update & Reals<"theta"> {
  const low = lowOrder(start, onlyIf);
  const blend = blendOf(start, low, high, onlyIf);
  const ceiling = depthBound(
    blend,
    math`${water.isWet} && ${onlyIf} ? min(${water.wetness}, ${smoothness}) : 0`,
  );
  const theta = speedBound(blend, ceiling, water);
  return { next: (i) => blended(blend, i, theta), stiffness: low.stiffness, theta };
}

/** The lesser of the factors for strong and for weak bores. */
function smoothnessOf(
  { state, elements: { geometry }, specification: { scheme } }: Start,
  water: Water,
): Real {
  const rule = sbpOperators(scheme.degree, scheme.nodes);
  const nodeOf = indexTable(rule.faceNodes);
  const missed = roughness(rule, state, { onlyIf: water.isWet });
  const flow = flowConvergence(
    rule.faceNodes.length,
    (point) => {
      const { u, v } = state(nodeOf(point));
      return { u, v, ...geometry.facePointNormal(point) };
    },
    { onlyIf: mayBeWeakBore(missed) },
  );
  return math`min(${boreFactor(missed)}, ${weakBoreFactor(missed, flow, water)})`;
}

/**
 * One blending factor for each triangle. Open water takes the longer step that stability allows, and where it is
 * smooth and the high-order update is harmless, it needs no low-order one.
 */
export function shoreline(start: Start): Update {
  const { elements, specification, faceOutflow } = start;
  const water = waterIn(start);
  const smoothness = smoothnessOf(start, water);
  const openness = openWaterShare(water, dryDepth);
  const high = highOrderOutflow(start, water.isWet);
  const isCalm = math`${openness} == 1 && ${smoothness} == 1`;
  const unbounded = perPoint(elements.nodes, eulerStep(start, high), { onlyIf: isCalm });
  const isPlain = isHarmless(elements.nodes, unbounded, water, isCalm);
  const bounded = boundedWater(start, water, high, smoothness, math`!${isPlain}`);

  const ownWaves = math`(${water.speed} + ${water.celerity}) / (${openWaterLimit(specification)} * ${elements.geometry.size})`;
  // A neighbour's waves may be faster than the element's own.
  const open = math`max(${ownWaves}, ${stiffnessOf(start, (i) => faceOutflow(i).waves, openness)})`;
  return {
    theta: math`${isPlain} ? 1 : ${bounded.theta}`,
    leeway: math`1.5 - ${openness} / 4`,
    next: (i) => choose(isPlain, unbounded(i), bounded.next(i)),
    stiffness: math`${isPlain} ? ${open} : ${bounded.stiffness} + ${openness} * (${open} - ${bounded.stiffness})`,
  };
}
