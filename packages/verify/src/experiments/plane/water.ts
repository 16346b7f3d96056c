import type { Snapshot } from "@shoal/dg";
import { mapToElement, type TriangleMesh } from "@shoal/mesh";
import { type MapPlot, type Point, sampleMap } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, least, spaced, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, below } from "../../targets.js";

export const ROUND_OFF = 1e-12;

/** No depth was ever negative, and no water was made or lost. */
export function checkWater(lab: Lab, label: string, ...runs: readonly Run[]): void {
  const errors = runs.map(({ summary }) => Math.abs(summary.volume.error));
  lab.check(`${label}: least depth (m)`, least(runs.map(({ summary }) => summary.minDepth)), atLeast(0));
  lab.check(`${label}: relative error in volume`, greatest(errors), below(ROUND_OFF));
}

/** The L2 norm, on the nodes, of the change in depth and discharge since the start. */
export function drift({ initial, state }: Run): number {
  const change = (n: number, velocity: "u" | "v"): number =>
    state.depth[n] * state[velocity][n] - initial.depth[n] * initial[velocity][n];
  const squares = state.weight.map(
    (weight, n) =>
      weight * ((state.depth[n] - initial.depth[n]) ** 2 + change(n, "u") ** 2 + change(n, "v") ** 2),
  );
  return Math.sqrt(sum(squares));
}

/** The volume that has left the elements that started deeper than `depth`. */
export function volumeReleased({ initial, state }: Run, depth: number): number {
  return sum(
    initial.depth.map((first, n) => (first > depth ? state.weight[n] * (first - state.depth[n]) : 0)),
  );
}

/** NaN where it is dry, which leaves a gap in a plot. */
export function wetLevel(at: Snapshot<"shallow-water">, x: number, y: number, dryDepth = 1e-3): number {
  const reading = at(x, y);
  return reading && reading.depth > dryDepth ? reading.level : Number.NaN;
}

/** The water's level over a run's domain. */
export function levelMap(
  { loaded }: Run,
  at: Snapshot<"shallow-water">,
  map: Omit<MapPlot, "kind" | "columns" | "values" | "x" | "y" | "label">,
): MapPlot {
  return sampleMap({ ...loaded.extent, label: "level (m)", ...map }, (x, y) => wetLevel(at, x, y));
}

const CORNERS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

/** Each element's outline, with its curves. */
export function outlines({ loaded, summary }: Run): Point[][] {
  const mesh = loaded.problem.mesh as TriangleMesh;
  const around = CORNERS.slice(1).flatMap(([r, s], n) =>
    spaced(0, 1, 5).map((along) => [
      CORNERS[n][0] + along * (r - CORNERS[n][0]),
      CORNERS[n][1] + along * (s - CORNERS[n][1]),
    ]),
  );
  return Array.from({ length: summary.elements }, (_, element) =>
    around.map(([r, s]) => mapToElement(mesh, element, r, s)).map(({ x, y }): Point => [x, y]),
  );
}
