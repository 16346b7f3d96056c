import type { NodalState } from "@shoal/dg";
import { interpolant } from "../../data-table.js";
import { type Axis, type Curve, type LinePlot, paired, profile } from "../../figures.js";
import { spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { exactOf } from "./measures.js";

/** Curves along x. */
export function along(
  title: string,
  y: string | Axis,
  curves: readonly Curve[],
  more: Partial<LinePlot> = {},
): LinePlot {
  return {
    kind: "lines",
    title,
    x: { label: "x (m)" },
    y: typeof y === "string" ? { label: y } : y,
    curves,
    ...more,
  };
}

/** A function over the span of these stations. */
export function exactCurve(x: ArrayLike<number>, valueAt: (x: number) => number): Curve {
  return { label: "exact", style: "exact", points: profile(spaced(x[0], x[x.length - 1], 501), valueAt) };
}

export const bedCurve = ({ x, bed }: NodalState<"channel">): Curve => ({
  label: "bed",
  style: "ground",
  points: paired(x, bed),
});

export const levelCurve = ({ x, level }: NodalState<"channel">, label = "level"): Curve => ({
  label,
  points: paired(x, level),
});

/** The surface of the case's exact solution, where that is wet. */
export function exactLevelCurve(run: Run<"channel">): Curve {
  const [bed, depth] = [interpolant(bedCurve(run.state).points), exactOf(run, "depth")];
  return exactCurve(run.state.x, (x) => (depth(x) > 0 ? bed(x) + depth(x) : Number.NaN));
}
