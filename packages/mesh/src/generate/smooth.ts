import type { Position } from "./plane.js";
import { inradius, LEAST_SINE, leastFreeSine } from "./quality.js";
import { sizeOfTriangle, type Work } from "./refine.js";
import { LOOSE, next, previous } from "./triangulation.js";

/** The inradius of an equilateral triangle with sides of 1. */
const UNIT_RADIUS = Math.sqrt(3) / 6;
/** Triangles with a smaller angle's sine, or a smaller share of the ideal inradius, are worth a search. */
const FAIR_SINE = 0.55;
const FAIR_RADIUS = 0.72;
const COMPASS: Position[] = Array.from({ length: 8 }, (_, i) => [
  Math.cos((i * Math.PI) / 4),
  Math.sin((i * Math.PI) / 4),
]);

/** Moves each free vertex to the mean of its neighbours, unless that makes its triangles worse. */
export function relax(work: Work): void {
  const { mesh } = work;
  for (let vertex = 0; vertex < mesh.x.length; vertex++) {
    if (work.freedom[vertex] !== "free") continue;
    const star = mesh.star(vertex);
    let [dx, dy] = [0, 0];
    for (const edge of star) {
      dx += (mesh.x[mesh.end(edge)] - mesh.x[vertex]) / star.length;
      dy += (mesh.y[mesh.end(edge)] - mesh.y[vertex]) / star.length;
    }
    if (dx * dx + dy * dy < (0.01 * work.sizes[vertex]) ** 2) continue;
    const needed = Math.min(merit(work, star), FAIR_RADIUS);
    if (tryMove(work, vertex, star, dx, dy, needed) !== undefined) restoreAround(work, star);
  }
}

/** Searches for better places for the vertices of the thinnest and the smallest triangles. */
export function polish(work: Work): void {
  const { mesh } = work;
  const poor = new Set<number>();
  for (let edge = 0; edge < mesh.start.length; edge += 3) {
    const isFair =
      leastFreeSine(mesh, edge) >= FAIR_SINE &&
      inradius(mesh, edge) >= FAIR_RADIUS * UNIT_RADIUS * sizeOfTriangle(work, edge);
    if (!isFair) for (let i = 0; i < 3; i++) poor.add(mesh.start[edge + i]);
  }
  for (const vertex of poor) {
    if (work.freedom[vertex] === "fixed") continue;
    const star = mesh.star(vertex);
    const directions = work.freedom[vertex] === "free" ? COMPASS : alongLine(work, vertex, star);
    let best = merit(work, star);
    let step = star.reduce((shortest, edge) => Math.min(shortest, mesh.length(edge)), Infinity) / 4;
    for (let round = 0, halvings = 0; round < 10 && halvings < 4; round++) {
      const before = best;
      for (const [dx, dy] of directions)
        best = tryMove(work, vertex, star, step * dx, step * dy, best) ?? best;
      if (best > before) continue;
      step /= 2;
      halvings++;
    }
    restoreAround(work, star);
  }
}

/**
 * How good the worst of some triangles is. It is negative while an angle is too small, and then measures that angle.
 * After that it is the inradius, which sets the time step, as a share of the ideal and discounted for poor shape.
 */
function merit(work: Work, star: readonly number[]): number {
  let worst = Infinity;
  for (const edge of star) {
    const sine = leastFreeSine(work.mesh, edge);
    if (!(sine > 0)) return -Infinity;
    const share = inradius(work.mesh, edge) / (UNIT_RADIUS * sizeOfTriangle(work, edge));
    worst = Math.min(
      worst,
      sine < LEAST_SINE ? sine - LEAST_SINE : Math.min(share, (FAIR_RADIUS * sine) / FAIR_SINE),
    );
  }
  return worst;
}

/** Keeps a move, and returns its merit, if that is more than needed. */
function tryMove(
  work: Work,
  vertex: number,
  star: number[],
  dx: number,
  dy: number,
  needed: number,
): number | undefined {
  const { x, y } = work.mesh;
  const oldX = x[vertex];
  const oldY = y[vertex];
  x[vertex] += dx;
  y[vertex] += dy;
  const reached = merit(work, star);
  if (reached > needed) return reached;
  x[vertex] = oldX;
  y[vertex] = oldY;
  return undefined;
}

function alongLine({ mesh }: Work, vertex: number, star: readonly number[]): Position[] {
  const ends = star.flatMap((edge) => [
    ...(mesh.tag[edge] === LOOSE ? [] : [mesh.end(edge)]),
    ...(mesh.tag[previous(edge)] === LOOSE ? [] : [mesh.apex(edge)]),
  ]);
  return [...new Set(ends)].map((end) => {
    const length = mesh.distance(vertex, end);
    return [(mesh.x[end] - mesh.x[vertex]) / length, (mesh.y[end] - mesh.y[vertex]) / length];
  });
}

function restoreAround({ mesh }: Work, star: readonly number[]): void {
  mesh.restoreDelaunay([...star, ...star.map(next)]);
}
