/** A root of a function whose sign differs at the two ends. */
export function bisect(residual: (x: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return middle;
  return residual(low) * residual(middle) > 0
    ? bisect(residual, middle, high)
    : bisect(residual, low, middle);
}
