import { type Index, math, maxOf, perPoint, type Real, reduce, sumOf, table } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { decadesAbove } from "./clamp.js";

/** The nodes of an interval, such as those of `lineOperators`. */
export interface IntervalRule {
  readonly degree: number;
  /** Each Legendre mode's weights on the nodes, mode by mode. */
  readonly projection: { readonly data: Float64Array };
}

/**
 * θ for a shock on an interval. It falls from 1 to ½ with the share of a quantity that lies in the two highest
 * Legendre modes (Hennemann, Rueda-Ramírez, Hindenlang and Gassner, 2021). The ramp is logarithmic, since their
 * logistic one flickers and never lets a shock settle.
 */
export function shockFactor({ degree, projection }: IntervalRule, quantity: (node: Index) => Real): Real {
  // A line has no mode to spare: its slope is not a sign of a shock.
  if (degree < 2) return 1;
  const nodes = degree + 1;
  const values = perPoint(nodes, (i) => ({ z: quantity(i) }));
  // Scaled to 1, the squares stay within the range of single precision.
  const { largest } = reduce(nodes, (i) => ({ largest: maxOf(math`abs(${values(i).z})`) }));
  const rows = Array.from({ length: nodes }, (_, mode) =>
    table(projection.data.subarray(mode * nodes, (mode + 1) * nodes)),
  );
  const modes = rows.map((_, mode) => `${mode}`);
  const coefficients = reduce(nodes, (i) =>
    recordOf(modes, (_, mode) => sumOf(math`${rows[mode](i)} * ${values(i).z}`)),
  );
  const energies = modes.map((mode) => math`(${coefficients[mode]} / max(${largest}, 1e-30))^2`);
  const shareOf = (mode: number): Real => {
    const upTo = energies.slice(0, mode + 1).reduce((sum, energy) => math`${sum} + ${energy}`);
    return math`${upTo} > 0 ? ${energies[mode]} / ${upTo} : 0`;
  };
  const share = math`max(${shareOf(degree)}, ${degree > 2 ? shareOf(degree - 1) : 0})`;
  const threshold = 0.5 * 10 ** (-1.8 * nodes ** 0.25);
  return math`1 - ${decadesAbove(share, Math.log10(threshold / 10))} / 2`;
}
