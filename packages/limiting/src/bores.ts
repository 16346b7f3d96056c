import { type Index, math, type PerPoint, type Real, reduce, sumOf, type Term, table } from "@shoal/kernel";
import { gridIndex } from "@shoal/kernel/internal";
import { decadesAbove } from "./clamp.js";

/** The nodes of an element outnumber its polynomials. What the polynomials cannot represent marks a bore. */
export interface RoughnessBasis {
  readonly weights: Float64Array;
  /** Row by row, the functionals that give the coefficients of that remainder in an orthonormal basis. */
  readonly functionals: Float64Array;
}

/** Completes polynomials, given by their values at the nodes, to a basis that is orthonormal under the weights. */
export function roughnessBasis(weights: Float64Array, polynomials: readonly Float64Array[]): RoughnessBasis {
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
  for (const polynomial of polynomials) append(remainder(polynomial));
  while (basis.length < weights.length) {
    const spikes = Array.from(weights, (w, node) =>
      remainder(weights.map((_, i) => Number(i === node) / Math.sqrt(w))),
    );
    append(spikes.reduce((best, spike) => (dot(spike, spike) > dot(best, best) ? spike : best)));
  }
  const rows = basis
    .slice(polynomials.length)
    .flatMap((unit) => Array.from(unit, (value, i) => value * weights[i]));
  return { weights, functionals: Float64Array.from(rows) };
}

/**
 * The share of the depth's square that polynomials miss. The lesser of depth and level counts, so that neither a
 * lake nor a sheet over rough ground looks like a bore.
 */
export function roughness(basis: RoughnessBasis, water: PerPoint<string>, onlyIf: Real = 1): Real {
  const nodes = basis.weights.length;
  const [functional, weight] = [table(basis.functionals), table(basis.weights)];
  const squaredCoefficients = (mode: Index): Record<"depth" | "level", Term> => {
    const { depth, bed } = reduce(nodes, (i) => {
      const entry = functional(gridIndex(mode, i, nodes));
      return { depth: sumOf(math`${entry} * ${water(i).h}`), bed: sumOf(math`${entry} * ${water(i).b}`) };
    });
    return { depth: sumOf(math`${depth}^2`), level: sumOf(math`(${depth} + ${bed})^2`) };
  };
  const missed = reduce(basis.functionals.length / nodes, squaredCoefficients, { onlyIf });
  const { whole } = reduce(nodes, (i) => ({ whole: sumOf(math`${weight(i)} * ${water(i).h}^2`) }), {
    onlyIf,
  });
  return math`${whole} > 0 ? min(${missed.depth}, ${missed.level}) / ${whole} : 0`;
}

/** Falls from 1 to ½ as the roughness rises from 10^-4.5 to 10^-3.5. */
export function boreFactor(roughness: Real): Real {
  return math`1 - ${decadesAbove(roughness, -4.5)} / 2`;
}
