import type { Range } from "@shoal/io/internal/drawing";
import { finiteRange } from "../packing.js";
import { type Equations, QUANTITIES } from "../quantities.js";
import type { Chart, Line } from "./chart.js";
import { SOFT_INK } from "./dom.js";

export type Panel = Pick<Chart, "label" | "unit" | "lines" | "height">;

/** Values lie at the centres of equal cells along `x`. */
export interface Reach {
  readonly equations: Equations;
  readonly gravity: number;
  readonly x: Range;
  readonly bed: Float64Array;
  /** The width, or a nozzle's area. */
  readonly section: Float64Array;
  readonly highest?: Float64Array;
}

/** Thinner than this share of the deepest water, a film's Froude number would dwarf that of the flow. */
export const FILM = 0.01;

export function stationAxis(range: Range): Chart["across"] {
  const unit = range[1] - range[0] >= 20_000 ? { name: "km", size: 1000 } : { name: "m", size: 1 };
  return { label: "x", unit, range };
}

/** `flow` is in the order of `GAUGED`. */
export function profilePanels(
  { equations, gravity, x: [from, to], bed, section, highest }: Reach,
  flow: readonly Float64Array[],
): Panel[] {
  const line = (y: Float64Array, more: Partial<Line> = {}): Line => ({
    x: y.map((_, n) => from + ((n + 0.5) / y.length) * (to - from)),
    y,
    ...more,
  });
  const ground = { colour: "#7a6a50" };
  const guide = { colour: SOFT_INK, isDashed: true };
  const withUnity = (values: Float64Array, name: string): Line[] => [
    line(values),
    line(
      values.map(() => 1),
      { name, ...guide },
    ),
  ];
  const peaks = highest ? [line(highest, { name: "Highest level", ...guide })] : [];
  if (equations === "nozzle") {
    const [pressure, mach, density, u] = flow;
    return [
      { label: "Area", unit: "m²", lines: [line(section, ground)] },
      { ...QUANTITIES.pressure, lines: [line(pressure)] },
      { ...QUANTITIES.density, lines: [line(density)] },
      { ...QUANTITIES.mach, lines: withUnity(mach, "Sonic") },
      {
        label: "Mass flow",
        unit: "kg/s",
        lines: [line(u.map((speed, n) => section[n] * density[n] * speed))],
      },
    ];
  }
  const [level, depth, u, discharge] = flow;
  const film = FILM * (finiteRange(depth)?.[1] ?? 0);
  const froude = depth.map((h, n) => (h > film ? Math.abs(u[n]) / Math.sqrt(gravity * h) : NaN));
  const surface = line(level, { name: "Water surface", fill: "#c4def2" });
  const floor = line(bed, { name: "Bed", fill: "#e2dac6", ...ground });
  return [
    { label: "Elevation", unit: "m", lines: [surface, floor, ...peaks], height: 280 },
    { label: "Width", unit: "m", lines: [line(section, ground)] },
    { ...QUANTITIES.discharge, lines: [line(discharge.map((value) => value || 0))] },
    { label: "Froude number", unit: "", lines: withUnity(froude, "Critical") },
  ];
}
