import { choose, mapReals, math, minOf, perPoint, type Real, type Reals, reduce } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { convexCorrection } from "@shoal/limiting";
import type { EdgeOperator } from "@shoal/operators";
import type { Exchange } from "../scheme/elements.js";
import type { Update } from "./method.js";
import { paddedTo, unionOf } from "./pairs.js";
import {
  eulerStep,
  highOrderExchange,
  highOrderOutflow,
  lowOrder,
  lowOrderExchange,
  type Start,
} from "./updates.js";

/** The share of its water that a node holds back, so that round-off cannot take it below zero. */
const reserve = { f64: 1e-12, f32: 1e-5 } as const;

/**
 * Aᵢⱼ / dt of paper 2 (4.3). Each node's own pressure, which the jump form leaves out, is put back: it cancels only
 * among pairs that share a factor, and without it the node-wise limiter would not conserve momentum.
 */
function antidiffusionOf(start: Start, dense: EdgeOperator, sparse: EdgeOperator): Exchange {
  const { geometry, system } = start.elements;
  const [highOrder, firstOrder] = [highOrderExchange(start, dense), lowOrderExchange(start, sparse)];
  const [highNormal, lowNormal] = [geometry.pairNormals(dense), geometry.edgeNormals(sparse)];
  return (i, j, pair) => {
    const gain = (end: number, force: Real): Reals => {
      const along = (axis: "x" | "y"): Real =>
        math`${force} * (${lowNormal(pair)[axis]} - ${highNormal(pair)[axis]})`;
      const pushed: Reals = { h: 0, hu: along("x"), hv: along("y") };
      return recordOf(
        system.parts,
        (part) =>
          math`${firstOrder(i, j, pair)[end][part]} - ${highOrder(i, j, pair)[end][part]} + ${pushed[part]}`,
      );
    };
    const [first, second] = [i, j].map((node) => system.equations.ownForce(start.state(node)));
    return [gain(0, first), gain(1, math`-${second}`)];
  };
}

/** Paper 2, section 4. Only an element that the high-order update would leave with a negative depth is limited. */
export function convexLimited(start: Start, scope: "element" | "node"): Update {
  const { elements, operators, specification, dt } = start;
  const { nodes } = elements;
  const high = perPoint(nodes, eulerStep(start, highOrderOutflow(start)));
  const { least } = reduce(nodes, (i) => ({ least: minOf(high(i).h) }));
  const isLimited = math`${least} < 0`;

  const { next, stiffness } = lowOrder(start);
  const low = perPoint(nodes, next, { onlyIf: isLimited });
  const both = [operators.high, operators.low()];
  const [dense, sparse] = both.map((operator) => paddedTo(operator, unionOf(both)));
  const antidiffusion = antidiffusionOf(start, dense, sparse);
  const correction = convexCorrection(
    {
      nodes,
      graph: dense,
      dt,
      antidiffusion,
      spare: (i) => math`${1 - reserve[specification.precision]} * ${elements.mass(i)} * ${low(i).h}`,
    },
    scope,
    { onlyIf: isLimited },
  );
  return {
    next: (i) =>
      choose(
        isLimited,
        mapReals(
          low(i),
          (value, part) => math`${value} + ${dt} * ${elements.inverseMass(i)} * ${correction(i)[part]}`,
        ),
        high(i),
      ),
    stiffness,
    theta: math`!${isLimited}`,
  };
}
