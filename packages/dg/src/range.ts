import type { Range } from "./results.js";

export function rangeOf(values: Float64Array): Range {
  let min = Infinity;
  let max = -Infinity;
  for (let n = 0; n < values.length; n++) {
    min = Math.min(min, values[n]);
    max = Math.max(max, values[n]);
  }
  return { min, max };
}
