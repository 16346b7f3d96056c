import { math, type PerPoint, perPoint, type Real, type Reals } from "@shoal/kernel";
import { ProblemError } from "../errors.js";
import type { Elements } from "../scheme/elements.js";
import type { Inputs } from "./inputs.js";
import type { SourceSpecification } from "./specify.js";

/** Wind fades in water shallower than this, in metres, which it would otherwise drive at any speed. */
const shelteredDepth = 0.05;

export const total = (terms: readonly Real[]): Real => terms.reduce((sum, term) => math`${sum} + ${term}`, 0);

function ownRates(
  own: NonNullable<SourceSpecification["own"]>,
  { nodes, system }: Elements,
  inputs: Inputs,
  state: PerPoint<string>,
  t: Real,
): PerPoint<string> {
  const places = inputs.places();
  return perPoint(nodes, (i) => {
    const rates = Object.entries(own({ ...places.at(i), t }, state(i))).filter(
      ([, rate]) => rate !== undefined,
    );
    const [stray] = rates.find(([part]) => !system.parts.includes(part)) ?? [];
    if (stray === undefined) return Object.fromEntries(rates) as Reals;
    throw new ProblemError(
      ["source", stray],
      "these equations do not conserve it",
      `Give rates of ${system.parts.join(", ")}.`,
    );
  });
}

/** The sources that depend on the state at the start of a stage: wind, Coriolis, and the user's own. */
export function explicitRates(
  sources: SourceSpecification,
  elements: Elements,
  inputs: Inputs,
  state: PerPoint<string>,
  t: Real,
): PerPoint<string>[] {
  const { own, coriolis, windX, windY } = sources;
  const rates = own ? [ownRates(own, elements, inputs, state, t)] : [];
  if (coriolis !== undefined) {
    const f = inputs.nodal(coriolis, ["coriolis"], "finite");
    rates.push((i) => {
      const { h, u, v } = state(i);
      return { hu: math`${f(i)} * ${h} * ${v}`, hv: math`-${f(i)} * ${h} * ${u}` };
    });
  }
  if (windX.length + windY.length > 0) {
    const [x, y] = [windX, windY].map((terms) => total(terms.map((term) => inputs.supplied(term))));
    rates.push((i) => {
      const exposure = math`min(${state(i).h} * ${1 / shelteredDepth}, 1)`;
      return { hu: math`${exposure} * ${x}`, hv: math`${exposure} * ${y}` };
    });
  }
  return rates;
}
