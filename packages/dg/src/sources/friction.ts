import { math, type Real, type Reals } from "@shoal/kernel";
import { type Bound, ProblemError, type ProblemPath } from "../errors.js";
import { type ChannelProblem, type Field, frictionLaws, frictionSurfaces } from "../problem.js";
import { checkChoice } from "../settings.js";
import { mapDischarges } from "../systems/films.js";

/** Friction on the bed, dq/dt = −R |q| q, by one law with a coefficient that may vary in space. */
export interface Friction {
  readonly path: ProblemPath;
  readonly field: Field;
  readonly bound: Bound;
  resistance(coefficient: Real, h: Real, ground: Reals): Real;
}

export function frictionOf({ friction }: Partial<ChannelProblem>, g: number): Friction | undefined {
  if (!friction) return undefined;
  const { on = "bed" } = friction;
  checkChoice(["friction", "on"], on, frictionSurfaces);
  const [law, second] = frictionLaws.filter((name) => friction[name] !== undefined);
  const field = friction[law];
  const remedy = `Give one of ${frictionLaws.join(", ")}, like { manning: 0.03 }.`;
  if (field === undefined) throw new ProblemError(["friction"], "no law of friction is given", remedy);
  if (second) throw new ProblemError(["friction", second], `both ${law} and ${second} are given`, remedy);
  if (field === 0 && law !== "chezy") return undefined;
  return {
    path: ["friction", law],
    field,
    bound: law === "chezy" ? "positive" : "not negative",
    resistance(coefficient, h, { a }) {
      const radius = on === "perimeter" ? math`${h} / (1 + 2 * ${h} / ${a})` : h;
      if (law === "manning") return math`${g} * ${coefficient}^2 / (${h} * ${radius} * cbrt(${radius}))`;
      return math`${law === "chezy" ? math`${g} / ${coefficient}^2` : coefficient} / (${h} * ${radius})`;
    },
  };
}

/**
 * The exact solution of the backward Euler step. It cannot reverse the flow, and sets no limit on the step however
 * thin the water is. Water that is not mobile stops.
 */
export function slowed(conserved: Reals, resistance: Real, dt: Real, isMobile: Real): Reals {
  const { hu, hv = 0 } = conserved;
  const kept = math`${isMobile} ? 2 / (1 + sqrt(1 + 4 * ${dt} * sqrt(${hu}^2 + ${hv}^2) * ${resistance})) : 0`;
  return mapDischarges(conserved, (q) => math`${kept} * ${q}`);
}
