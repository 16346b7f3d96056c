import type { NodalState } from "@shoal/dg";
import type { Point } from "../../figures.js";
import { greatest, greatestChange, sum } from "../../numbers.js";
import type { Run } from "../../run.js";

export const GRAVITY = 9.81;
export const GAMMA = 1.4;

type Nodes = Pick<NodalState<"channel">, "x" | "weight">;

/** With the nodes' own quadrature. */
export const integral = ({ x, weight }: Nodes, valueAt: (node: number, x: number) => number): number =>
  sum(weight.map((share, node) => share * valueAt(node, x[node])));

export const average = (nodes: Nodes, valueAt: (node: number, x: number) => number): number =>
  integral(nodes, valueAt) / sum(nodes.weight);

/** The L2 norm of paper 3's tables: on the nodes, over all the differences, and not divided by the length. */
export const nodalNorm = (
  nodes: Nodes,
  differences: (node: number, x: number) => readonly number[],
): number => Math.sqrt(integral(nodes, (node, x) => Math.hypot(...differences(node, x)) ** 2));

export const froude = ({ u, depth }: NodalState<"channel">): Float64Array =>
  u.map((speed, node) => (depth[node] > 0 ? Math.abs(speed) / Math.sqrt(GRAVITY * depth[node]) : 0));

/** Where a profile falls through a level most steeply, or NaN if it never does. */
export function fallThrough(points: readonly Point[], level: number): number {
  let [place, steepest] = [Number.NaN, 0];
  for (let n = 1; n < points.length; n++) {
    const [[x0, before], [x1, after]] = [points[n - 1], points[n]];
    if (!(before >= level && after < level && before - after > steepest)) continue;
    steepest = before - after;
    place = x0 + ((x1 - x0) * (before - level)) / steepest;
  }
  return place;
}

export const totalVariation = (values: Float64Array): number =>
  sum(values.subarray(1).map((value, n) => Math.abs(value - values[n])));

/** The greatest change at any node in depth, in discharge, or in discharge per unit width. */
export function disturbance({ initial, state }: Run<"channel">): number {
  const perWidth = ({ discharge, width }: NodalState<"channel">): Float64Array =>
    discharge.map((flow, node) => flow / width[node]);
  return greatest([
    greatestChange(initial.depth, state.depth),
    greatestChange(initial.discharge, state.discharge),
    greatestChange(perWidth(initial), perWidth(state)),
  ]);
}

/** The field of this name under the case's `exact`, at the time that the run reached. */
export function exactOf(
  { loaded, summary }: Run<"channel"> | Run<"nozzle">,
  name: string,
): (x: number) => number {
  const field = (loaded.exact as Record<string, (x: number, y: number, time: number) => number>)[name];
  return (x) => field(x, 0, summary.time);
}
