import { type Kernel, math, maxOf, type PerPoint, type Program, type Real, reduce } from "@shoal/kernel";
import type { Geometry } from "../geometry/geometry.js";
import type { Elements } from "../scheme/elements.js";
import type { Faces, Traces } from "../scheme/faces.js";
import { courantLimit } from "../scheme/stability.js";
import type { Rule } from "../space/rule.js";
import type { Space } from "../space/space.js";
import type { Specification } from "../specify.js";
import { fastestWave } from "../systems/system.js";

export interface StageInput {
  readonly elements: Elements;
  readonly faces: Faces;
  /** At the nodes, at the start of the stage. */
  readonly conserved: PerPoint<string>;
  readonly dt: Real;
}

/** A forward Euler step without sources. */
export interface Update {
  readonly next: PerPoint<string>;
  /** The inverse of the longest step for which it is safe. */
  readonly stiffness: Real;
  /** Its share of high order, θ. The default is 1. */
  readonly theta?: Real;
  /** How many times that step is still stable, though it may not keep depths positive. The default is 1. */
  readonly leeway?: Real;
}

/** An update, with the state that it starts from and the kernels that must run first. */
export interface Step extends Update {
  readonly state: PerPoint<string>;
  readonly beforeBoundary: readonly Kernel[];
  readonly afterBoundary: readonly Kernel[];
}

/** A discretisation in space. */
export interface Method {
  readonly rule: Rule;
  readonly geometry: Geometry;
  /** Where they are not the state itself. */
  readonly traces?: Traces;
  step(input: StageInput): Step;
  load(program: Program, space: Space): void;
}

/** The stiffness of an unlimited scheme. */
export function linearStiffness(
  specification: Specification,
  { nodes, geometry }: Elements,
  state: PerPoint<string>,
): Real {
  const { fastest } = reduce(nodes, (i) => ({ fastest: maxOf(fastestWave(state(i))) }));
  return math`${fastest} / (${courantLimit(specification)} * ${geometry.size})`;
}
