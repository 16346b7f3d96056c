import { checkWholeNumber } from "./checks.js";
import { type Matrix, zeros } from "./matrix.js";

/**
 * The orthonormal (Koornwinder-Dubiner) basis at one point of the reference triangle. Modes are ordered by
 * total degree, so the basis of a lower degree is a prefix. In a loop, pass the last result back as `values`:
 * allocating the array takes longer than filling it.
 */
export function triangleBasis(
  degree: number,
  r: number,
  s: number,
  values: Float64Array = new Float64Array(modeCount(degree)),
): Float64Array {
  if (values.length !== modeCount(degree)) {
    throw new RangeError(
      `The basis of degree ${degree} has ${modeCount(degree)} values, not ${values.length}.`,
    );
  }
  visitModes(degree, r, s, (mode, value) => {
    values[mode] = value;
  });
  return values;
}

/** The basis at the given points: points by modes. */
export function vandermonde(degree: number, r: ArrayLike<number>, s: ArrayLike<number>): Matrix {
  return tabulate(degree, r, s).V;
}

/** The r and s derivatives of the basis at the given points: points by modes. */
export function vandermondeGradients(
  degree: number,
  r: ArrayLike<number>,
  s: ArrayLike<number>,
): { Vr: Matrix; Vs: Matrix } {
  const { Vr, Vs } = tabulate(degree, r, s);
  return { Vr, Vs };
}

function modeCount(degree: number): number {
  checkWholeNumber("degree of a basis", degree, 0);
  return ((degree + 1) * (degree + 2)) / 2;
}

function tabulate(
  degree: number,
  r: ArrayLike<number>,
  s: ArrayLike<number>,
): Record<"V" | "Vr" | "Vs", Matrix> {
  if (r.length !== s.length) {
    throw new RangeError(`Points need as many r as s coordinates, not ${r.length} and ${s.length}.`);
  }
  const [V, Vr, Vs] = Array.from({ length: 3 }, () => zeros(r.length, modeCount(degree)));
  for (let point = 0; point < r.length; point++) {
    visitModes(degree, r[point], s[point], (mode, value, dr, ds) => {
      V.set(point, mode, value);
      Vr.set(point, mode, dr);
      Vs.set(point, mode, ds);
    });
  }
  return { V, Vr, Vs };
}

/**
 * Mode (i, j) is a multiple of Lᵢ Jⱼ, where Lᵢ = vⁱ Pᵢ(u / v) and Jⱼ is the Jacobi polynomial Pⱼ^(2i+1, 0)(s).
 * Legendre's recurrence, multiplied through by vⁱ⁺¹, gives Lᵢ without dividing by v, which vanishes at the top
 * vertex. Derivatives follow the same recurrences by the product rule.
 */
function visitModes(
  degree: number,
  r: number,
  s: number,
  visit: (mode: number, value: number, dr: number, ds: number) => void,
): void {
  const u = r + (1 + s) / 2;
  const v = (1 - s) / 2;
  let L = { value: 1, dr: 0, ds: 0 };
  let lastL = { value: 0, dr: 0, ds: 0 };
  for (let i = 0; i <= degree; i++) {
    let J = { value: 1, ds: 0 };
    let lastJ = { value: 0, ds: 0 };
    for (let j = 0; i + j <= degree; j++) {
      const norm = Math.sqrt(((2 * i + 1) * (i + j + 1)) / 2);
      const mode = ((i + j) * (i + j + 1)) / 2 + i;
      visit(mode, norm * L.value * J.value, norm * L.dr * J.value, norm * (L.ds * J.value + L.value * J.ds));
      const { slope, offset, back } = jacobiRecurrence(2 * i + 1, j);
      const nextJ = {
        value: (slope * s + offset) * J.value - back * lastJ.value,
        ds: (slope * s + offset) * J.ds + slope * J.value - back * lastJ.ds,
      };
      lastJ = J;
      J = nextJ;
    }
    const forward = (2 * i + 1) / (i + 1);
    const back = i / (i + 1);
    const nextL = {
      value: forward * u * L.value - back * v * v * lastL.value,
      dr: forward * (u * L.dr + L.value) - back * v * v * lastL.dr,
      ds: forward * (u * L.ds + L.value / 2) - back * v * (v * lastL.ds - lastL.value),
    };
    lastL = L;
    L = nextL;
  }
}

/** Pₙ₊₁ = (slope x + offset) Pₙ - back Pₙ₋₁ for the Jacobi polynomials with parameters (alpha, 0). */
function jacobiRecurrence(alpha: number, n: number): { slope: number; offset: number; back: number } {
  const k = 2 * n + alpha;
  const denominator = 2 * (n + 1) * (n + alpha + 1) * k;
  return {
    slope: ((k + 1) * (k + 2) * k) / denominator,
    offset: ((k + 1) * alpha * alpha) / denominator,
    back: (2 * n * (n + alpha) * (k + 2)) / denominator,
  };
}
