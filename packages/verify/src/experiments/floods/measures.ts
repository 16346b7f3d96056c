import type { Maps, Progress, Simulation, VolumeBudget } from "@shoal/dg";
import { mapToElement, type TriangleMesh } from "@shoal/mesh";
import { type NodeFamily, sbpOperators } from "@shoal/operators";
import { greatest, least, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { GRAVITY } from "./events.js";
import type { Flood } from "./flood.js";

/** What a flood is judged by. */
export interface Measures {
  readonly leastDepth: number;
  readonly volumeError: number;
  /** Whether the ground took up all of the water, so that the error is relative to that. */
  readonly hasSoakedAway: boolean;
  /** That error for each thousand steps of a run that takes more. */
  readonly volumeDrift: number;
  /** The greatest speed on flooded ground, over the fastest that is possible. */
  readonly speed: number;
  /** The same at any depth. */
  readonly filmSpeed: number;
  /** The shortest step, over the one that the fastest possible wave would need in the thinnest triangle. */
  readonly step: number;
  /** The share of the attempted steps that were redone, or of 200 in a shorter run: a sudden start alone costs ten. */
  readonly rejected: number;
  /** The share of the site that the shoreline passed over. */
  readonly swept: number;
}

/** From degree 1 on, the longest step that keeps depths positive, in units of a triangle's least height over the wave speed. */
const COURANT = [0.15, 0.06, 0.038, 0.024];

/** Steps are averaged over at least this many, since up to 32 local ones share whatever time is left at the end of a run. */
const STRETCH = 64;

/** Ritter's front, from a reservoir that reaches from the lowest ground to the flood's head above the highest. */
function fastestPossible({ head }: Flood, { initial: { bed, level } }: Run): number {
  return 2 * Math.sqrt(GRAVITY * (Math.max(greatest(bed) + head, greatest(level)) - least(bed)));
}

function leastHeight(mesh: TriangleMesh): number {
  const heightOf = (_: unknown, element: number): number => {
    const [a, b, c] = [
      [-1, -1],
      [1, -1],
      [-1, 1],
    ].map(([r, s]) => mapToElement(mesh, element, r, s));
    const sides = [b, c, a].map((to, n) => Math.hypot(to.x - [a, b, c][n].x, to.y - [a, b, c][n].y));
    return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / greatest(sides);
  };
  return least(Array.from({ length: mesh.elementCount }, heightOf));
}

/** The least mean step between two pauses of the run, which come at least every 256 steps. */
export function shortestStep(pauses: readonly Progress[]): number {
  const stretches = pauses.slice(1).map((to) => {
    const from = pauses.findLast(({ steps }) => steps <= to.steps - STRETCH) ?? pauses[0];
    return to.steps > from.steps ? (to.time - from.time) / (to.steps - from.steps) : Infinity;
  });
  return least(stretches);
}

/** The maps at the nodes. They are NaN where it never flooded. */
async function nodalMaps(simulation: Simulation): Promise<Maps> {
  const { degree, nodeFamily } = simulation.describe();
  const { r, s } = sbpOperators(degree, nodeFamily as NodeFamily);
  return (await simulation.maps())(simulation.sitesInElements(r, s));
}

function sweptShare({ wetDepth }: Flood, { initial, state }: Run, maps: Maps): number {
  const swept = initial.weight.filter((_, n) =>
    initial.depth[n] > wetDepth ? state.depth[n] <= wetDepth : maps.depth[n] > wetDepth,
  );
  return sum(swept) / sum(initial.weight);
}

/** All four terms of the budget are then round-off, and its `error` divides one by another. */
function soakedAway({ initial, final, boundary, sources, infiltration = 0 }: VolumeBudget): boolean {
  return greatest([initial, final, boundary, sources].map(Math.abs)) < 1e-12 * infiltration;
}

export async function measure(flood: Flood, run: Run, simulation: Simulation): Promise<Measures> {
  const { minDepth, maxSpeed, volume, steps, rejectedSteps } = run.summary;
  const [fastest, maps] = [fastestPossible(flood, run), await nodalMaps(simulation)];
  const needed = (COURANT[flood.degree - 1] * leastHeight(run.loaded.problem.mesh as TriangleMesh)) / fastest;
  const hasSoakedAway = soakedAway(volume);
  const volumeError = Math.abs(hasSoakedAway ? volume.grossError : volume.error);
  return {
    leastDepth: Math.min(minDepth, least(run.state.depth)),
    volumeError,
    hasSoakedAway,
    volumeDrift: volumeError / Math.max(1, steps / 1000),
    speed: greatest(maps.speed.map((speed) => speed || 0)) / fastest,
    filmSpeed: maxSpeed / fastest,
    step: shortestStep(run.pauses) / needed,
    rejected: rejectedSteps / Math.max(steps + rejectedSteps, 200),
    swept: sweptShare(flood, run, maps),
  };
}
