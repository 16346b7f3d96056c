/** Rounded to significant digits, with an exponent where plain digits would be hard to count. */
export function figure(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const isPlain = size === 0 || (size >= 1e-2 && size < 1e6);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

export function percent(share: number): string {
  return `${figure(100 * share, 3)} %`;
}

/** `count` values from `first` to `last`, both included. */
export function spaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, n) => first + ((last - first) * n) / (count - 1));
}

/** Unlike most maxima, it does not skip NaN, and it is NaN for no values: neither may pass a check. */
export function greatest(values: ArrayLike<number>): number {
  return values.length === 0 ? Number.NaN : Array.from(values).reduce((a, b) => Math.max(a, b));
}

export function least(values: ArrayLike<number>): number {
  return -greatest(Array.from(values, (value) => -value));
}

export function sum(values: ArrayLike<number>): number {
  return Array.from(values).reduce((a, b) => a + b, 0);
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function rootMeanSquare(values: ArrayLike<number>): number {
  return Math.sqrt(mean(Array.from(values, (value) => value ** 2)));
}

/** The greatest difference between two lists, entry by entry. */
export function greatestChange(before: ArrayLike<number>, after: ArrayLike<number>): number {
  return greatest(Array.from(before, (value, n) => Math.abs(after[n] - value)));
}

/** For a table, where a count keeps all its digits. */
export function cellText(cell: string | number): string {
  return typeof cell === "string" || Number.isSafeInteger(cell) ? String(cell) : figure(cell);
}
