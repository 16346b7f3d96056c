import { ProblemError, type ProblemPath, place } from "../errors.js";
import type { ChannelProblem, Inflow, PlanarProblem, Series, SideInflow } from "../problem.js";
import type { Sampler } from "../sampling.js";
import type { Space } from "../space/space.js";
import type { Forced } from "../stepping/forcing.js";
import { type Span, signalOf } from "../stepping/series.js";
import type { ForcedTerm } from "../stepping/terms.js";

/** A series with a weight in each element. An element spreads its part evenly, as it could resolve nothing narrower. */
export interface Supply {
  readonly series: Forced;
  readonly maybeNegative: boolean;
  weights(space: Space, sampler: Sampler): Float64Array;
}

const areasOf = (space: Space): Float64Array => space.elementIntegrals(() => 1);

/** A term of rain or wind. Its weights are the means of its pattern. */
export function spreadTerm(term: ForcedTerm, bound: "finite" | "not negative"): Supply {
  return {
    series: term,
    maybeNegative: bound === "finite",
    weights(space, sampler) {
      const values = sampler.sample(term.pattern, term.path, bound);
      if (typeof term.pattern === "number") return values.subarray(0, space.elements);
      const areas = areasOf(space);
      return space
        .elementIntegrals((node) => values[node])
        .map((integral, element) => integral / areas[element]);
    },
  };
}

function atPoint(space: Space, { x, y }: { x: number; y?: number }, path: ProblemPath): Float64Array {
  const [location] = space.locate([{ x, y: y ?? 0 }]);
  if (location === "outside")
    throw new ProblemError(path, `${place({ x, y })} is outside the mesh`, "Move it inside.");
  const claimed = new Float64Array(space.elements);
  if (location !== "elsewhere") claimed[location.element] = 1;
  return claimed;
}

function alongReach(space: Space, [from, to]: SideInflow["x"], path: ProblemPath): Float64Array {
  const { vertices } = space.mesh;
  const [first, last] = [vertices[0], vertices[space.elements]];
  if (!(first <= from && from <= to && to <= last)) {
    const remedy = `Give stations from ${first} to ${last}, the lower first.`;
    throw new ProblemError(path, `the reach from ${from} to ${to} is not a part of the channel`, remedy);
  }
  if (from === to) return atPoint(space, { x: from }, path);
  return vertices
    .slice(1)
    .map((end, element) => Math.max(0, Math.min(to, end) - Math.max(from, vertices[element])));
}

/** Each element's claim on an inflow, in any unit. */
function claims(
  inflow: Inflow | SideInflow,
  path: ProblemPath,
  space: Space,
  sampler: Sampler,
): Float64Array {
  if ("x" in inflow) return alongReach(space, inflow.x, [...path, "x"]);
  if ("at" in inflow) return atPoint(space, inflow.at, [...path, "at"]);
  const values = sampler.sample(inflow.over, [...path, "over"], "not negative");
  if (space.range(values).max > 0) return space.elementIntegrals((node) => values[node]);
  throw new ProblemError(
    [...path, "over"],
    "no node of the mesh lies in this area",
    "Check its place, refine the mesh there, or give a point.",
  );
}

const maybeNegative = (series: Series): boolean =>
  typeof series === "function" ||
  (typeof series === "number" ? series < 0 : Array.from(series.values).some((value) => value < 0));

/** The weights turn a discharge into a rate per unit area or length, and deliver all of it. */
export function inflowSupplies(
  problem: Pick<PlanarProblem, "inflows"> & Pick<ChannelProblem, "sideInflows">,
  span: Span,
): Supply[] {
  return (["inflows", "sideInflows"] as const).flatMap((key) =>
    (problem[key] ?? []).map((inflow, n) => ({
      series: { signal: signalOf(inflow.discharge, [key, n, "discharge"], span, "finite"), datum: 0 },
      maybeNegative: maybeNegative(inflow.discharge),
      weights(space: Space, sampler: Sampler) {
        const [claimed, areas] = [claims(inflow, [key, n], space, sampler), areasOf(space)];
        const total = space.total(claimed);
        return claimed.map((claim, element) => claim / total / areas[element]);
      },
    })),
  );
}
