// How a run of the Monai valley is measured against the laboratory. Levels are in mm.
import type { FloodMap } from "@shoal/dg";
import { interpolant, readColumns } from "./data-table.js";
import type { Point } from "./figures.js";
import type { Lab } from "./lab.js";
import { greatest, rootMeanSquare, spaced } from "./numbers.js";
import type { Run } from "./run.js";

const RECORDS = "monai/output_ch5-7-9.txt";
export const DATA = [RECORDS, "monai/Benchmark_2_Bathymetry.asc", "monai/Benchmark_2_input.txt"];

export const GULLY = { x: [4.9, 5.35], y: [1.7, 2.05] } as const;

/** The least and the most of six repeats in the laboratory. */
export const RUNUPS = [80, 100] as const;

export interface GaugeComparison {
  readonly computed: Point[];
  /** From 10 to 22.5 s. */
  readonly recorded: Point[];
  /** The root of the mean square, with no offset removed. */
  readonly error: number;
}

/** Gauges 5, 7 and 9. */
export async function gauges(lab: Lab, run: Run): Promise<GaugeComparison[]> {
  const [times, ...centimetres] = readColumns(await lab.readData(RECORDS));
  return run.gauges[0].readings.map((_, n) => {
    const computed = run.gauges.map(({ time, readings }): Point => [time, 1e3 * readings[n].level]);
    const recorded = times
      .map((time, row): Point => [time, 10 * centimetres[n][row]])
      .filter(([time]) => time >= 10 && time <= 22.5);
    const levelAt = interpolant(computed);
    return {
      computed,
      recorded,
      error: rootMeanSquare(recorded.map(([time, level]) => levelAt(time) - level)),
    };
  });
}

/** Where the water was ever deeper than 1 mm. */
export function highestLevel(flood: FloodMap, x: number, y: number): number | undefined {
  const point = flood(x, y);
  return point && point.depth > 1e-3 ? 1e3 * (point.bed + point.depth) : undefined;
}

export function runup({ flood }: Run): number {
  return greatest(
    spaced(...GULLY.x, 226).flatMap((x) =>
      spaced(...GULLY.y, 176).flatMap((y) => highestLevel(flood, x, y) ?? []),
    ),
  );
}
