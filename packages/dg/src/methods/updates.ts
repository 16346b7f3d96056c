import {
  type Index,
  mapReals,
  math,
  maxOf,
  type PerPoint,
  perPoint,
  type Real,
  reduce,
  sumOverPairs,
} from "@shoal/kernel";
import type { Blend } from "@shoal/limiting";
import type { EdgeOperator } from "@shoal/operators";
import type { Elements, Exchange } from "../scheme/elements.js";
import type { Specification } from "../specify.js";
import { linearStiffness, type Update } from "./method.js";

export interface Operators {
  readonly high: EdgeOperator;
  /** Built only for a limiter. */
  low(): EdgeOperator;
}

/** An element of a nodal scheme at the start of a stage. */
export interface Start {
  readonly specification: Specification;
  readonly elements: Elements;
  readonly operators: Operators;
  readonly state: PerPoint<string>;
  readonly conserved: PerPoint<string>;
  /** The same at high and at low order, so any blend of the two is conservative. */
  readonly faceOutflow: PerPoint<string>;
  readonly dt: Real;
}

export interface LowOrderUpdate extends Update {
  readonly volume: PerPoint<string>;
}

export function eulerStep(
  { conserved, faceOutflow, elements, dt }: Start,
  volume: PerPoint<string>,
): PerPoint<string> {
  return (i) => {
    const rate = math`${dt} * ${elements.inverseMass(i)}`;
    return mapReals(
      conserved(i),
      (value, part) => math`${value} - ${rate} * (${faceOutflow(i)[part]} + ${volume(i)[part]})`,
    );
  };
}

export function highOrderExchange(
  { elements, state, specification }: Start,
  operator: EdgeOperator,
): Exchange {
  return elements.exchange(state, specification.scheme.volumeFlux, elements.geometry.pairNormals(operator));
}

export function lowOrderExchange(
  { elements, state, specification }: Start,
  operator: EdgeOperator,
): Exchange {
  return elements.exchange(
    state,
    specification.scheme.lowOrder.flux,
    elements.geometry.edgeNormals(operator),
  );
}

export function highOrderOutflow(start: Start, onlyIf: Real = 1): PerPoint<string> {
  const { high } = start.operators;
  return sumOverPairs(start.elements.nodes, high, highOrderExchange(start, high), { onlyIf });
}

export function unlimited(start: Start): Update {
  return {
    next: eulerStep(start, highOrderOutflow(start)),
    stiffness: linearStiffness(start.specification, start.elements, start.state),
  };
}

/** The inverse of the longest step with dt ≤ m / Σd at every node, where d is half of an edge's `waves`. */
export function stiffnessOf({ elements }: Start, waves: (node: Index) => Real, onlyIf: Real = 1): Real {
  const { twice } = reduce(
    elements.nodes,
    (i) => ({ twice: maxOf(math`${elements.inverseMeasure(i)} * ${waves(i)}`) }),
    { onlyIf },
  );
  return math`${twice} / 2`;
}

/** Its stiffness is that which keeps depths positive. */
export function lowOrder(start: Start, onlyIf: Real = 1): LowOrderUpdate {
  const { elements, faceOutflow, state } = start;
  const operator = start.operators.low();
  const { fastest } = reduce(elements.nodes, (i) => ({ fastest: maxOf(state(i).c) }), { onlyIf });
  const volume = sumOverPairs(elements.nodes, operator, lowOrderExchange(start, operator), {
    onlyIf: math`${fastest} > 0`,
  });
  const stiffness = stiffnessOf(start, (i) => math`${faceOutflow(i).waves} + ${volume(i).waves}`, onlyIf);
  return { next: eulerStep(start, volume), stiffness, volume, theta: 0 };
}

/** The low-order update, and what would turn it into the one with the high-order outflow. */
export function blendOf(
  { elements, dt }: Start,
  { next, volume }: LowOrderUpdate,
  high: PerPoint<string>,
  onlyIf: Real = 1,
): Blend {
  const { nodes } = elements;
  const low = perPoint(nodes, next, { onlyIf });
  const correction = perPoint(
    nodes,
    (i: Index) =>
      mapReals(
        low(i),
        (_, part) => math`${dt} * ${elements.inverseMass(i)} * (${volume(i)[part]} - ${high(i)[part]})`,
      ),
    { onlyIf },
  );
  return { nodes, low, correction };
}
