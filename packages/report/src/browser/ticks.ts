import { formatMultiple, multiples, type Range, roundUp } from "@shoal/io/internal/drawing";
import { figure } from "../units.js";
import { textWidth } from "./dom.js";

export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** At most `count` steps across a range, round in units of `size`. */
export function ticksOf([low, high]: Range, count: number, size = 1): Tick[] {
  const step = roundUp((high - low) / size / Math.max(count, 1));
  const reach = Math.max(-low, high) / size;
  const digits = Math.min(Math.ceil(Math.log10(reach / step)) + 1, 15);
  return multiples([low / size, high / size], step).map((value) => ({
    value: value * size,
    text: reach < 1e-4 || reach >= 1e12 ? figure(value, Math.max(digits, 1)) : formatMultiple(value, step),
  }));
}

/** As many as have room side by side. */
export function ticksAcross(range: Range, pixels: number, size = 1): Tick[] {
  const room = widest(ticksOf(range, 10, size)) + 24;
  return ticksOf(range, Math.min(10, pixels / room), size);
}

export function widest(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ text }) => textWidth(text)));
}

/** Widens a range that is only round-off, which would otherwise be drawn as if it were a signal. */
export function opened([low, high]: Range = [0, 1]): Range {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size < 1e-30) return [0, 1];
  return high - low > 1e-6 * size ? [low, high] : [low - 0.01 * size, high + 0.01 * size];
}

export function magnitude([low, high]: Range): number {
  return Math.max(Math.abs(low), Math.abs(high));
}
