import type { Curve, Point } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, greatestChange, least } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, below } from "../../targets.js";
import type { Variant } from "../../variant.js";

export interface Pair {
  readonly single: Run;
  readonly double: Run;
}

/** A run in double precision that steps as the one in single precision does. The GPU takes no local steps. */
export function reference(lab: Lab, name: string, variant: Variant): Promise<Run> {
  const stepping: Variant = lab.in("f32").backend === "gpu" ? { "time.localSteps": false } : {};
  return lab.in("f64").run(name, { ...variant, ...stepping });
}

export async function inBoth(lab: Lab, name: string, variant: Variant): Promise<Pair> {
  return { double: await reference(lab, name, variant), single: await lab.in("f32").run(name, variant) };
}

/** For runs in single precision. */
export function checkVolume(lab: Lab, ...runs: readonly Run[]): void {
  const errors = runs.map(({ summary }) => Math.abs(summary.volume.error));
  lab.check("least depth (m)", least(runs.map(({ summary }) => summary.minDepth)), atLeast(0));
  lab.check("relative error in volume", greatest(errors), below(1e-5));
}

/** Checks each gauge's level, and plots the levels and their differences. Each run's time counts from its start. */
export function compareGauges(lab: Lab, { single, double }: Pair, millimetres: number): void {
  const levels = ({ gauges }: Run, n: number): Point[] =>
    gauges.map(({ time, readings }) => [time - gauges[0].time, 1e3 * readings[n].level]);
  const [records, differences]: Curve[][] = [[], []];
  for (const [n, { name }] of (double.loaded.problem.gauges?.points ?? []).entries()) {
    const [found, expected] = [levels(single, n), levels(double, n)];
    lab.check(
      `gauge ${name}: greatest difference in level (mm)`,
      greatestChange(
        expected.map(([, level]) => level),
        found.map(([, level]) => level),
      ),
      below(millimetres),
    );
    records.push({ label: name, points: found }, { label: "f64", style: "exact", points: expected });
    differences.push({
      label: name,
      points: found.map(([time, level], k) => [time, level - expected[k][1]]),
    });
  }
  const x = { label: "time from the start (s)" };
  lab.figure({ kind: "lines", title: "Gauges in f32", x, y: { label: "level (mm)" }, curves: records });
  lab.figure({ kind: "lines", title: "f32 less f64", x, y: { label: "level (mm)" }, curves: differences });
}
