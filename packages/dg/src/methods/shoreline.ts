import { math, maxOf, minOf, type Real, reduce } from "@shoal/kernel";
import {
  blended,
  boreFactor,
  depthBound,
  roughness,
  roughnessBasis,
  shorelineFactor,
  speedBound,
} from "@shoal/limiting";
import { modesAtPoints } from "../space/polynomials.js";
import { dryDepth } from "../systems/films.js";
import { squaredSpeed } from "../systems/system.js";
import type { Update } from "./method.js";
import { blendOf, lowOrder, type Start } from "./updates.js";

/** The low-order update of water, moved towards high order as far as shorelines, `smoothness`, depth and speed allow. */
export function blendedWater(start: Start, smoothness: (onlyIf: Real) => Real): Update {
  const { state, elements } = start;
  const { fastest, ...before } = reduce(elements.nodes, (i) => {
    const { h, c } = state(i);
    return {
      least: minOf(h),
      greatest: maxOf(h),
      celerity: maxOf(c),
      fastest: maxOf(squaredSpeed(state(i))),
    };
  });
  const wetness = shorelineFactor(before, dryDepth);
  const isWet = math`${wetness} > 0`;
  const low = lowOrder(start);
  const blend = blendOf(start, low, isWet);
  const ceiling = depthBound(blend, math`min(${wetness}, ${smoothness(isWet)})`);
  const theta = speedBound(blend, ceiling, { ...before, speed: math`sqrt(${fastest})` });
  return { next: (i) => blended(blend, i, theta), stiffness: low.stiffness };
}

/** One blending factor for each triangle. */
export function shoreline(start: Start): Update {
  const { rule } = start.elements;
  const atNodes = modesAtPoints(rule);
  const basis = roughnessBasis(
    rule.weights,
    Array.from(atNodes[0], (_, mode) => rule.weights.map((_, node) => atNodes[node][mode])),
  );
  return blendedWater(start, (onlyIf) => boreFactor(roughness(basis, start.state, onlyIf)));
}
