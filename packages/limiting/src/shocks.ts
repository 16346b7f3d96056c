import { type Index, math, maxOf, perPoint, type Real, reduce, sumOf, table } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";

/**
 * The share of low order, up to ½, for an interval of degree N, from how much of a quantity lies in its two highest
 * Legendre modes (Hennemann, Rueda-Ramírez, Hindenlang and Gassner, 2021). The ramp is logarithmic, since their
 * logistic one flickers and never lets a shock settle. `projection` gives each mode's weights on the nodes.
 */
export function shockBlending(projection: readonly Float64Array[], quantity: (node: Index) => Real): Real {
  const degree = projection.length - 1;
  // A line has no mode to spare: its slope is not a sign of a shock.
  if (degree < 2) return 0;
  const values = perPoint(degree + 1, (i) => ({ z: quantity(i) }));
  // Scaled to 1, the squares stay within the range of single precision.
  const { largest } = reduce(degree + 1, (i) => ({ largest: maxOf(math`abs(${values(i).z})`) }));
  const rows = projection.map((row) => table(row));
  const modes = rows.map((_, mode) => `${mode}`);
  const coefficients = reduce(degree + 1, (i) =>
    recordOf(modes, (_, mode) => sumOf(math`${rows[mode](i)} * ${values(i).z}`)),
  );
  const energies = modes.map((mode) => math`(${coefficients[mode]} / max(${largest}, 1e-30))^2`);
  const shareOf = (mode: number): Real => {
    const upTo = energies.slice(0, mode + 1).reduce((sum, energy) => math`${sum} + ${energy}`);
    return math`${upTo} > 0 ? ${energies[mode]} / ${upTo} : 0`;
  };
  const share = math`max(${shareOf(degree)}, ${degree > 2 ? shareOf(degree - 1) : 0}, 1e-20)`;
  const threshold = 0.5 * 10 ** (-1.8 * (degree + 1) ** 0.25);
  return math`min(max((1 + log(${share} / ${threshold}) / ${Math.LN10}) / 2, 0), 0.5)`;
}
