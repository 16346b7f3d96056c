export type Range = readonly [number, number];

/** Lengths below this many metres are given in millimetres. */
export const MILLIMETRES_BELOW = 0.5;

/** The least of 1, 2 or 5 times a power of ten that reaches a positive value. */
export function roundUp(value: number): number {
  const power = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`));
  return steps.find((step) => step >= value * (1 - 1e-9)) ?? value;
}

/** The multiples of `step` within a range, to round-off. */
export function multiples([low, high]: Range, step: number): number[] {
  const first = Math.ceil(low / step - 1e-6);
  return Array.from(
    { length: Math.floor(high / step + 1e-6) - first + 1 },
    (_, index) => (first + index) * step,
  );
}

/** With the decimals that multiples of `step` need, and a true minus sign. */
export function formatMultiple(value: number, step: number): string {
  const decimals = Math.min(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)), 20);
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

function threeFigures(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** A positive length with its unit. */
export function formatLength(metres: number): string {
  return metres < MILLIMETRES_BELOW ? `${threeFigures(1000 * metres)} mm` : `${threeFigures(metres)} m`;
}

/** The least and greatest value, passing over NaN. Infinite if there is none. */
export function rangeOf(values: Float64Array): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < low) low = values[at];
    if (values[at] > high) high = values[at];
  }
  return [low, high];
}
