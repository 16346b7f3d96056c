import { readerOf, withValue } from "./case-edits.js";

const GAUGES = ["output", "gauges"];

export function gaugeNames(text: string): string[] {
  return Object.keys(readerOf(text)(...GAUGES, "points") ?? {});
}

/** `every` is for a case that has had no gauge. */
export function withGauge(text: string, name: string, place: readonly number[], every: number): string {
  return readerOf(text)(...GAUGES)
    ? withValue(text, [...GAUGES, "points", name], place)
    : withValue(text, GAUGES, { every, points: { [name]: place } });
}

export function withoutGauge(text: string, name: string): string {
  const rest = ["observed", "points"].reduce((left, key) => withValue(left, [...GAUGES, key, name]), text);
  return gaugeNames(rest).length > 0 ? rest : withValue(rest, GAUGES);
}
