import type { ErrorCurve, Point } from "./figures.js";
import type { Lab } from "./lab.js";
import { figure } from "./numbers.js";
import { within } from "./targets.js";

export interface ErrorRow {
  /** Such as "degree 2". */
  readonly label: string;
  /** The errors expected at the study's first sizes. A size with none is reported. */
  readonly expected?: readonly number[];
  /** How many of the study's sizes to run. The default is all. */
  readonly count?: number;
  /** Of the reference slope in the plot. */
  readonly order?: number;
  errorAt(size: number): Promise<number>;
}

export interface ConvergenceStudy {
  readonly title: string;
  /** Cells along a side, rising. */
  readonly sizes: readonly number[];
  /** Such as "elements". */
  readonly sizeLabel: string;
  /** Such as "L2 error". */
  readonly errorLabel: string;
  /** The share by which an entry may differ from its expected value. */
  readonly tolerance?: number | ((expected: number, size: number) => number);
  readonly rows: readonly ErrorRow[];
}

/** The order of convergence between the last two points. */
export function lastRate(points: readonly Point[]): number {
  if (points.length < 2) return Number.NaN;
  const [[coarse, coarseError], [fine, fineError]] = points.slice(-2);
  return Math.log(coarseError / fineError) / Math.log(fine / coarse);
}

/** Measures a table of errors, checks each entry, and adds the table and its plot. Gives the measured rows. */
export async function convergence(lab: Lab, study: ConvergenceStudy): Promise<ErrorCurve[]> {
  const { title, sizeLabel, errorLabel, tolerance = 0 } = study;
  const curves: ErrorCurve[] = [];
  for (const { label, expected = [], count, order, errorAt } of study.rows) {
    const points: Point[] = [];
    for (const [n, size] of study.sizes.slice(0, count).entries()) {
      const error = await errorAt(size);
      const entry = `${title}, ${label}, ${size} ${sizeLabel}: ${errorLabel}`;
      if (n >= expected.length) lab.report(entry, error);
      else {
        const share = typeof tolerance === "number" ? tolerance : tolerance(expected[n], size);
        lab.check(entry, error, within(expected[n], share));
      }
      points.push([size, error]);
    }
    const rings = points.slice(0, expected.length).map(([size], n): Point => [size, expected[n]]);
    curves.push({ label, points, expected: rings, order });
  }
  showConvergence(lab, study, curves);
  return curves;
}

/** Adds a table and a plot of errors that were measured some other way. */
export function showConvergence(
  lab: Lab,
  { title, sizeLabel, errorLabel }: Pick<ConvergenceStudy, "title" | "sizeLabel" | "errorLabel">,
  curves: readonly ErrorCurve[],
): void {
  const sizes = [...new Set(curves.flatMap(({ points }) => points.map(([size]) => size)))];
  const entry = (points: readonly Point[] = [], size: number): string | undefined =>
    points.filter((point) => point[0] === size).map(([, error]) => figure(error))[0];
  const hasExpected = curves.some(({ expected }) => expected?.length);
  lab.table({
    title: `${title}: ${errorLabel}${hasExpected ? ", measured (expected)" : ""}`,
    header: [sizeLabel, ...sizes.map(String), "last rate"],
    rows: curves
      .filter(({ points }) => points.length > 0)
      .map(({ label, points, expected }) => [
        label,
        ...sizes.map((size) => {
          const [measured = "", wanted] = [entry(points, size), entry(expected, size)];
          return wanted ? `${measured} (${wanted})` : measured;
        }),
        points.length > 1 ? lastRate(points).toFixed(2) : "",
      ]),
  });
  lab.figure({ kind: "convergence", title, x: sizeLabel, y: errorLabel, curves });
}
