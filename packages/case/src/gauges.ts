import type { GaugeOptions } from "@shoal/dg";
import { count } from "./figures.js";
import { type CaseSpec, pointSchema } from "./schema.js";
import { station } from "./schema-values.js";
import type { CaseSource } from "./source.js";
import { namedEntries } from "./validate.js";

const MAX_ROWS = 10_000_000;

export const POINTS_PATH = ["output", "gauges", "points"] as const;

export function gaugeOptions(
  source: CaseSource,
  { equations, output, time }: CaseSpec,
): GaugeOptions | undefined {
  if (!output?.gauges) return undefined;
  const { every } = output.gauges;
  const duration = time.end - (time.start ?? 0);
  if (duration / every > MAX_ROWS) {
    throw source.error(
      ["output", "gauges", "every"],
      `a row every ${every} s for ${duration} s is more than the ${count(MAX_ROWS, "row")} allowed`,
      `Give a longer interval, such as ${Number((duration / 1000).toPrecision(2))}`,
    );
  }
  const isPlanar = equations === "shallow-water";
  const places = namedEntries<number | number[]>(source, POINTS_PATH, isPlanar ? pointSchema : station);
  const points = [...places].map(([name, place]) => {
    const [x, y] = [place].flat();
    return isPlanar ? { name, x, y } : { name, x };
  });
  if (points.length === 0 || points.some(({ name }) => name.trim() === "")) {
    throw source.error(
      POINTS_PATH,
      points.length === 0 ? "no gauge is given" : "a gauge has no name",
      `Name each point, like { bridge: ${isPlanar ? "[4.5, 1.2]" : "[250]"} }, or leave gauges out`,
    );
  }
  return { every, points };
}
