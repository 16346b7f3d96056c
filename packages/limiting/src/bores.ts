import {
  type Index,
  math,
  type PerPoint,
  type PhaseOptions,
  type Real,
  reduce,
  sumOf,
  type Term,
  table,
} from "@shoal/kernel";
import { gridIndex } from "@shoal/kernel/internal";
import { decadesAbove } from "./clamp.js";

/** Nodes that outnumber the polynomials on them, such as those of `sbpOperators`. */
export interface NodalRule {
  readonly weights: Float64Array;
  /** The polynomials' values, node by node. */
  readonly vandermonde: { readonly data: Float64Array };
}

/**
 * Completes the polynomials to a basis that is orthonormal under the weights. Row by row, it gives the functionals
 * for the coefficients of the added vectors.
 */
function remainderFunctionals({ weights, vandermonde: { data } }: NodalRule): Float64Array {
  const modes = data.length / weights.length;
  const dot = (a: Float64Array, b: Float64Array): number =>
    weights.reduce((sum, w, i) => sum + w * a[i] * b[i], 0);
  const basis: Float64Array[] = [];
  const remainder = (vector: Float64Array): Float64Array =>
    basis.reduce((rest, unit) => {
      const along = dot(rest, unit);
      return rest.map((value, i) => value - along * unit[i]);
    }, vector);
  const append = (vector: Float64Array): void => {
    const length = Math.sqrt(dot(vector, vector));
    basis.push(vector.map((value) => value / length));
  };
  for (let mode = 0; mode < modes; mode++) append(remainder(weights.map((_, i) => data[i * modes + mode])));
  while (basis.length < weights.length) {
    const spikes = Array.from(weights, (w, node) =>
      remainder(weights.map((_, i) => Number(i === node) / Math.sqrt(w))),
    );
    append(spikes.reduce((best, spike) => (dot(spike, spike) > dot(best, best) ? spike : best)));
  }
  const rows = basis.slice(modes).flatMap((unit) => Array.from(unit, (value, i) => value * weights[i]));
  return Float64Array.from(rows);
}

/**
 * The share of ‖h‖² that polynomials miss, from the depth `h` and the bed `b` at each node. The lesser of depth and
 * level counts, so that neither a lake nor a sheet over rough ground looks like a bore.
 */
export function roughness(rule: NodalRule, water: PerPoint<string>, options: PhaseOptions = {}): Real {
  const [nodes, functionals] = [rule.weights.length, remainderFunctionals(rule)];
  if (functionals.length === 0) throw new RangeError("Roughness needs more nodes than polynomials.");
  const [functional, weight] = [table(functionals), table(rule.weights)];
  const squaredCoefficients = (mode: Index): Record<"depth" | "level", Term> => {
    const { depth, bed } = reduce(nodes, (i) => {
      const entry = functional(gridIndex(mode, i, nodes));
      return { depth: sumOf(math`${entry} * ${water(i).h}`), bed: sumOf(math`${entry} * ${water(i).b}`) };
    });
    return { depth: sumOf(math`${depth}^2`), level: sumOf(math`(${depth} + ${bed})^2`) };
  };
  const missed = reduce(functionals.length / nodes, squaredCoefficients, options);
  const { whole } = reduce(nodes, (i) => ({ whole: sumOf(math`${weight(i)} * ${water(i).h}^2`) }), options);
  return math`${whole} > 0 ? min(${missed.depth}, ${missed.level}) / ${whole} : 0`;
}

/** θ for a strong bore. It falls from 1 to ½ as the roughness rises from 10^-4.5 to 10^-3.5. */
export function boreFactor(roughness: Real): Real {
  return math`1 - ${decadesAbove(roughness, -4.5)} / 2`;
}
