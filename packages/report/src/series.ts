import { finiteRange, fromBase64, toBase64 } from "./packing.js";
import type { Values } from "./report.js";

export interface Series {
  readonly time: Values;
  readonly values: Values;
}

/** Pairs of 32-bit floats, counted from an origin so that a ripple on a high lake keeps its digits. */
export type PackedSeries = readonly [firstTime: number, leastValue: number, pairs: string];

/** The rows to keep, at most `most`: both ends, and the lowest and highest of each stretch between. */
export function thin(values: Values, most: number): number[] {
  const count = values.length;
  if (count <= most) return Array.from({ length: count }, (_, row) => row);
  const stretches = Math.floor((most - 2) / 2);
  const kept = new Set([0]);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const [from, to] = [stretch, stretch + 1].map((edge) => Math.floor((edge * count) / stretches));
    let [lowest, highest] = [from, from];
    for (let row = from; row < to; row++) {
      if (values[row] < values[lowest] || Number.isNaN(values[lowest])) lowest = row;
      if (values[row] > values[highest] || Number.isNaN(values[highest])) highest = row;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  return [...kept.add(count - 1)];
}

export function packSeries({ time, values }: Series, most: number): PackedSeries {
  if (time.length !== values.length) {
    throw new RangeError(`A series has ${time.length} times and ${values.length} values.`);
  }
  const rows = thin(values, most);
  const [first, least] = [time[0] ?? 0, finiteRange(values)?.[0] ?? 0];
  const pairs = new Float32Array(2 * rows.length);
  for (let n = 0; n < rows.length; n++) {
    pairs[2 * n] = time[rows[n]] - first;
    pairs[2 * n + 1] = values[rows[n]] - least;
  }
  return [first, least, toBase64(new Uint8Array(pairs.buffer))];
}

export function unpackSeries([first, least, text]: PackedSeries): Series {
  const pairs = new Float32Array(fromBase64(text).buffer);
  const length = pairs.length / 2;
  return {
    time: Float64Array.from({ length }, (_, n) => first + pairs[2 * n]),
    values: Float64Array.from({ length }, (_, n) => least + pairs[2 * n + 1]),
  };
}

export interface Peak {
  readonly time: number;
  readonly value: number;
}

/** The first row with the greatest `size`. */
export function peakOf({ time, values }: Series, size = (value: number): number => value): Peak | undefined {
  let best = -1;
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row]) && (best < 0 || size(values[row]) > size(values[best]))) best = row;
  }
  return best < 0 ? undefined : { time: time[best], value: values[best] };
}

export function between({ time, values }: Series, from: number, to: number): Series {
  const rows = Array.from(time, (_, row) => row).filter((row) => time[row] >= from && time[row] <= to);
  return { time: rows.map((row) => time[row]), values: rows.map((row) => values[row]) };
}

/** Computed less observed. */
export interface Differences {
  readonly rms: number;
  readonly peak: number;
  readonly peakTime: number;
}

/** Over the time that both cover, with the computed series taken as linear between its rows. */
export function compare(computed: Series, observed: Series): Differences | undefined {
  const { time, values } = computed;
  const [matched, times]: number[][] = [[], []];
  const shared = between(observed, time[0], time[time.length - 1]);
  let squares = 0;
  for (let n = 0, row = 0; n < shared.time.length; n++) {
    while (time[row] < shared.time[n]) row++;
    const back =
      time[row] === shared.time[n] ? 0 : (time[row] - shared.time[n]) / (time[row] - time[row - 1]);
    const value = back === 0 ? values[row] : values[row] + back * (values[row - 1] - values[row]);
    if (!Number.isFinite(value - shared.values[n])) continue;
    squares += (value - shared.values[n]) ** 2;
    matched.push(value);
    times.push(shared.time[n]);
  }
  const observedPeak = peakOf(shared);
  const computedPeak =
    peakOf(between(computed, times[0], times[times.length - 1])) ?? peakOf({ time: times, values: matched });
  if (!observedPeak || !computedPeak) return undefined;
  return {
    rms: Math.sqrt(squares / matched.length),
    peak: computedPeak.value - observedPeak.value,
    peakTime: computedPeak.time - observedPeak.time,
  };
}

/** By the trapezoidal rule. */
export function integral({ time, values }: Series): number {
  let sum = 0;
  for (let row = 1; row < time.length; row++) {
    sum += ((values[row] + values[row - 1]) / 2) * (time[row] - time[row - 1]);
  }
  return sum;
}
