/**
 * Polynomials on the reference triangle in Bernstein form. A net holds the coefficient of λ₀ⁿ⁻ⁱ⁻ʲ λ₁ⁱ λ₂ʲ, times
 * its multinomial number, where λ are the barycentric coordinates. The values on a face depend only on that
 * face's coefficients, and all values lie between the smallest and the largest coefficient.
 */

export function netSize(degree: number): number {
  return ((degree + 1) * (degree + 2)) / 2;
}

export function netIndex(degree: number, i: number, j: number): number {
  return (j * (2 * degree + 3 - j)) / 2 + i;
}

/** The (i, j) of each coefficient, in order. */
export function netPowers(degree: number): [i: number, j: number][] {
  const powers: [number, number][] = [];
  for (let j = 0; j <= degree; j++) {
    for (let i = 0; i + j <= degree; i++) powers.push([i, j]);
  }
  return powers;
}

/** The coefficient that lies `step` places from the start of face 0, 1 or 2. */
export function faceIndex(degree: number, face: number, step: number): number {
  if (face === 0) return netIndex(degree, step, 0);
  return face === 1 ? netIndex(degree, degree - step, step) : netIndex(degree, 0, degree - step);
}

/** De Casteljau's algorithm. On a face it gives the same bits whichever way the face runs. */
export function evaluateNet(degree: number, net: Float64Array, r: number, s: number): number {
  const share0 = -(r + s) / 2;
  const share1 = (1 + r) / 2;
  const share2 = (1 + s) / 2;
  const work: number[] = [];
  for (let k = 0; k < net.length; k++) work.push(net[k]);
  for (let n = degree; n > 0; n--) {
    for (let j = 0, to = 0; j < n; j++) {
      for (let i = 0; i + j < n; i++, to++) {
        work[to] = share0 * work[to + j] + share1 * work[to + j + 1] + share2 * work[to + n + 1];
      }
    }
  }
  return work[0];
}

/** The Bernstein polynomials at each point: one row a point. */
export function bernsteinRows(degree: number, r: ArrayLike<number>, s: ArrayLike<number>): Float64Array[] {
  const units = netPowers(degree).map((_, k) => new Float64Array(netSize(degree)).fill(1, k, k + 1));
  return Array.from(r, (_, point) =>
    Float64Array.from(units, (unit) => evaluateNet(degree, unit, r[point], s[point])),
  );
}

/** Writes the product of a matrix, given by its rows, and a vector. */
export function multiplyRows(
  rows: readonly Float64Array[],
  vector: Float64Array,
  result: Float64Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    let sum = 0;
    for (let k = 0; k < row.length; k++) sum += row[k] * vector[k];
    result[i] = sum;
  }
}

/** Multiplies two nets of a degree into one of twice that degree. */
export function netMultiplier(degree: number): (a: Float64Array, b: Float64Array) => Float64Array {
  const powers = netPowers(degree);
  const pairs = powers.flatMap(([i, j], left) =>
    powers.map(([k, l], right) => ({
      left,
      right,
      to: netIndex(2 * degree, i + k, j + l),
      weight: (multinomial(degree, i, j) * multinomial(degree, k, l)) / multinomial(2 * degree, i + k, j + l),
    })),
  );
  return (a, b) => {
    const product = new Float64Array(netSize(2 * degree));
    for (const { left, right, to, weight } of pairs) product[to] += weight * a[left] * b[right];
    return product;
  };
}

function multinomial(degree: number, i: number, j: number): number {
  const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));
  return factorial(degree) / (factorial(i) * factorial(j) * factorial(degree - i - j));
}

/**
 * The smaller of `ceiling` and the polynomial's minimum over the triangle, too high by at most `tolerance`,
 * which must be above the round-off of the coefficients. Halves the parts whose coefficients leave it in doubt.
 */
export function netMinimum(degree: number, net: Float64Array, ceiling: number, tolerance: number): number {
  let least = ceiling;
  const parts = [net];
  for (const part of parts) {
    // The corner coefficients are values of the polynomial.
    least = Math.min(least, part[0], part[degree], part[part.length - 1]);
    if (part.some((coefficient) => coefficient < least - tolerance)) parts.push(...bisect(degree, part));
  }
  return least;
}

/** Cuts ABC at the middle M of AB into CAM and BCM, so that repeated cuts shrink every side. */
function bisect(degree: number, net: Float64Array): Float64Array[] {
  const [cam, bcm] = [new Float64Array(net.length), new Float64Array(net.length)];
  const work = net.slice();
  for (let j = 0; j <= degree; j++) {
    const row = netIndex(degree, 0, j);
    for (let level = 0, last = degree - j; last >= 0; level++, last--) {
      cam[netIndex(degree, last, level)] = work[row];
      bcm[netIndex(degree, j, level)] = work[row + last];
      for (let k = row; k < row + last; k++) work[k] = (work[k] + work[k + 1]) / 2;
    }
  }
  return [cam, bcm];
}
