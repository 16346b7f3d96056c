import type { Matrix, TriangleRule } from "../src/index.js";

export function range(count: number) {
  return [...Array(count).keys()];
}

export function sum(count: number, term: (i: number) => number) {
  return range(count).reduce((total, i) => total + term(i), 0);
}

export function largest(values: Iterable<number>) {
  return [...values].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function largestEntry([rows, columns]: number[], entry: (i: number, j: number) => number) {
  return largest(range(rows).flatMap((i) => range(columns).map((j) => entry(i, j))));
}

export function times(matrix: Matrix, vector: ArrayLike<number>) {
  return range(matrix.shape[0]).map((i) => sum(vector.length, (j) => matrix.get(i, j) * vector[j]));
}

const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));

/** Products of powers of two barycentric coordinates, which span the polynomials and have known integrals. */
export function monomials(degree: number) {
  const power = (t: number, n: number) => ((1 + t) / 2) ** n;
  const slope = (t: number, n: number) => (n === 0 ? 0 : (n / 2) * power(t, n - 1));
  return range(degree + 1).flatMap((a) =>
    range(degree + 1 - a).map((b) => ({
      value: (r: number, s: number) => power(r, a) * power(s, b),
      dr: (r: number, s: number) => slope(r, a) * power(s, b),
      ds: (r: number, s: number) => power(r, a) * slope(s, b),
      integral: (4 * factorial(a) * factorial(b)) / factorial(a + b + 2),
    })),
  );
}

export function sample({ r, s }: Pick<TriangleRule, "r" | "s">, field: (r: number, s: number) => number) {
  return Array.from(r, (_, i) => field(r[i], s[i]));
}

export function quadratureError(rule: TriangleRule, degree: number) {
  return largest(
    monomials(degree).map(({ value, integral }) =>
      sample(rule, value).reduce((error, term, i) => error + rule.weights[i] * term, -integral),
    ),
  );
}
