import { quantile } from "d3-array";

/** A quantile of the values above `floor`, estimated from a thinned set; undefined if there are none. */
export function quantileAbove(values: Float64Array, floor: number, share: number): number | undefined {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > floor) count++;
  const stride = Math.ceil(count / 20_000);
  const thinned: number[] = [];
  for (let at = 0, seen = 0; at < values.length; at++) {
    if (values[at] > floor && seen++ % stride === 0) thinned.push(values[at]);
  }
  return quantile(thinned, share);
}
