import type { Runtime } from "@shoal/kernel";
import { elementGeometry, mapToElement } from "@shoal/mesh";
import type { Field, PlanarProblem } from "../problem.js";
import { resolveScheme, resolveStepping } from "../settings.js";
import { localLevels } from "../stepping/cadence.js";
import { defaultSystem } from "../systems/systems.js";

/** Dry ground may yet be flooded, so it counts as if it had this share of the water's mean wave speed, or of its cost. */
const dryShare = 0.4;

/**
 * The celerity at the start in the middle of some elements, over the root of gravity. It asks for the problem's fields on
 * those elements only. What is not a number counts as dry; it is refused when the fields are sampled.
 */
export function startingCelerities(
  { mesh, bed = 0, initial = {} }: PlanarProblem,
  elements: Int32Array,
): Float64Array {
  return Float64Array.from(elements, (element) => {
    const { x, y } = mapToElement(mesh, element, -1 / 3, -1 / 3);
    const at = (field: Field): number => (typeof field === "number" ? field : field(x, y, element));
    const depth = initial.level === undefined ? at(initial.depth ?? 0) : at(initial.level) - at(bed);
    return depth > 0 && depth < Infinity ? Math.sqrt(depth) : 0;
  });
}

/** The work that each element is likely to take, in any unit, given `startingCelerities` for all of them. */
export function expectedWork(
  { mesh, scheme: options, time }: PlanarProblem,
  celerities: Float64Array,
  runtime: Runtime,
): Float64Array {
  const scheme = resolveScheme(options, defaultSystem("shallow-water", runtime.precision));
  if (!resolveStepping(time, scheme, 2, runtime).localSteps)
    return celerities.map((celerity) => (celerity > 0 ? 1 : dryShare));
  const wet = celerities.filter((celerity) => celerity > 0);
  const mean = wet.reduce((sum, celerity) => sum + celerity, 0) / wet.length || 1;
  const paces = celerities.map(
    (celerity, element) => (celerity || dryShare * mean) / Math.sqrt(elementGeometry(mesh, element).jacobian),
  );
  const slowest = paces.reduce((most, pace) => Math.max(most, pace), 0) / 2 ** (localLevels - 1);
  return paces.map((pace) => Math.max(pace, slowest));
}
