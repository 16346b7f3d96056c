import { indexTable, math, maxOf, minOf, type Real, type Reals, reduce } from "@shoal/kernel";
import {
  blended,
  boreFactor,
  convergence,
  depthBound,
  roughness,
  roughnessBasis,
  shorelineFactor,
  speedBound,
  weakBoreFactor,
} from "@shoal/limiting";
import { modesAtPoints } from "../space/polynomials.js";
import { dryDepth } from "../systems/films.js";
import { squaredSpeed } from "../systems/system.js";
import type { Update } from "./method.js";
import { blendOf, lowOrder, type Start } from "./updates.js";

type Smoothness = (water: Reals<"least" | "greatest" | "celerity">, onlyIf: Real) => Real;

/** The low-order update of water, moved towards high order as far as shorelines, `smoothness`, depth and speed allow. */
export function blendedWater(start: Start, smoothness: Smoothness): Update {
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
  const ceiling = depthBound(blend, math`${isWet} ? min(${wetness}, ${smoothness(before, isWet)}) : 0`);
  const theta = speedBound(blend, ceiling, { ...before, speed: math`sqrt(${fastest})` });
  return { next: (i) => blended(blend, i, theta), stiffness: low.stiffness };
}

/** One blending factor for each triangle. */
export function shoreline(start: Start): Update {
  const { state, elements } = start;
  const { rule, geometry } = elements;
  const atNodes = modesAtPoints(rule);
  const basis = roughnessBasis(
    rule.weights,
    Array.from(atNodes[0], (_, mode) => rule.weights.map((_, node) => atNodes[node][mode])),
  );
  const nodeOf = indexTable(rule.faceNodes);
  return blendedWater(start, (water, onlyIf) => {
    const missed = roughness(basis, state, onlyIf);
    const flow = convergence(
      rule.faceNodes.length,
      (point) => {
        const { u, v } = state(nodeOf(point));
        return { u, v, ...geometry.facePointNormal(point) };
      },
      onlyIf,
    );
    return math`min(${boreFactor(missed)}, ${weakBoreFactor(missed, flow, water)})`;
  });
}
