import type { Reals } from "@shoal/kernel";
import type { ChannelProblem, Field, PlanarProblem, Problem, Varying } from "../problem.js";
import type { Span } from "../stepping/series.js";
import { termsOf } from "../stepping/terms.js";
import { type Friction, frictionOf } from "./friction.js";
import { inflowSupplies, type Supply, spreadTerm } from "./supplies.js";

/** A problem's sources, checked but not yet sampled. */
export interface SourceSpecification {
  readonly friction?: Friction;
  readonly rain: readonly Supply[];
  readonly inflows: readonly Supply[];
  readonly windX: readonly Supply[];
  readonly windY: readonly Supply[];
  readonly infiltration?: Field;
  readonly coriolis?: Field;
  own?(place: Reals<"x" | "y" | "t">, state: Reals): Partial<Reals>;
}

export const suppliesOf = ({ rain, inflows, windX, windY }: SourceSpecification): Supply[] => [
  ...rain,
  ...inflows,
  ...windX,
  ...windY,
];

export function specifySources(problem: Partial<Problem>, gravity: number, span: Span): SourceSpecification {
  const water = problem as Partial<ChannelProblem> &
    Pick<PlanarProblem, "inflows" | "windStress" | "coriolis">;
  const spread = (
    varying: Varying | undefined,
    bound: "finite" | "not negative",
    ...path: string[]
  ): Supply[] => (varying ? termsOf(varying, path, span, bound).map((term) => spreadTerm(term, bound)) : []);
  return {
    friction: frictionOf(water, gravity),
    rain: spread(water.rain, "not negative", "rain"),
    inflows: inflowSupplies(water, span),
    windX: spread(water.windStress?.x, "finite", "windStress", "x"),
    windY: spread(water.windStress?.y, "finite", "windStress", "y"),
    infiltration: water.infiltration === 0 ? undefined : water.infiltration,
    coriolis: water.coriolis === 0 ? undefined : water.coriolis,
    own: problem.source as SourceSpecification["own"],
  };
}
