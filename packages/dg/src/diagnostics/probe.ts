import type { MeshLocation } from "@shoal/mesh";
import { triangleBasis } from "@shoal/operators";
import type { Reading } from "../results.js";
import type { Space } from "../space.js";
import { dryDepth } from "../water.js";

/** An element's water, node by node. Velocities that are left out are 0. */
export interface NodalWater {
  readonly bed: Float64Array;
  readonly h: Float64Array;
  readonly u?: Float64Array;
  readonly v?: Float64Array;
}

/** Beside the deepest node of its element, a node with less than this share of its depth is a film. */
const filmShare = 0.01;

/** Reads the water between nodes: for gauges, and for each pixel of a map. */
export class Probe {
  private readonly basis: Float64Array;
  private readonly projection: Float64Array;
  private readonly weights: Float64Array;

  constructor(private readonly space: Space) {
    const { projection, nodeCount } = space.operators;
    this.basis = new Float64Array(projection.shape[0]);
    this.projection = Float64Array.from({ length: projection.size }, (_, n) =>
      projection.get(Math.floor(n / nodeCount), n % nodeCount),
    );
    this.weights = new Float64Array(nodeCount);
  }

  /** The true bed at a point, or the fit to the nodes' beds where the data have a hole between them. */
  bedAt({ element, r, s }: MeshLocation, trueBed: number, nodalBed: Float64Array): number {
    if (Number.isFinite(trueBed)) return trueBed;
    const bed = this.space.within(nodalBed, element);
    this.weighByPolynomial(r, s);
    return this.mean((i) => bed[i]);
  }

  /**
   * Of level and depth, the one that varies less is interpolated, and the other follows from the true bed at the
   * point. So a lake reads level right up to its shore, and a sheet of rain keeps its depth on a rough slope.
   */
  read(r: number, s: number, bed: number, water: NodalWater): Reading {
    const { h, u, v } = water;
    const dry = { level: bed, depth: 0, u: 0, v: 0 };
    const deepest = h.reduce((best, depth, i) => (depth > h[best] ? i : best), 0);
    if (h[deepest] <= dryDepth) return dry;
    const level = (i: number): number => h[i] + (water.bed[i] - bed);
    const isFilm = (i: number): boolean => h[i] <= Math.max(dryDepth, filmShare * h[deepest]);
    const isBank = (i: number): boolean => isFilm(i) && water.bed[i] - bed >= level(deepest);
    const isShore = h.some((_, i) => isFilm(i));
    if (isShore) this.weighByDistance(r, s);
    else this.weighByPolynomial(r, s);

    const byLevel = this.mean(level, isBank);
    const depthSpread = spread(h.length, (i) => h[i]);
    const isSheet =
      h[deepest] < spread(h.length, (i) => water.bed[i]) &&
      depthSpread < spread(h.length, (i) => level(isBank(i) ? deepest : i));
    // A film does not fill a hollow that lies between the nodes.
    const depth = isSheet || filmShare * byLevel > h[deepest] ? this.mean((i) => h[i]) : byLevel;
    if (!(depth > dryDepth)) return dry;
    const velocity = (values?: Float64Array): number => (values ? this.mean((i) => values[i], isFilm) : 0);
    return { level: bed + depth, depth, u: velocity(u), v: velocity(v) };
  }

  private weighByPolynomial(r: number, s: number): void {
    const { weights, basis, projection } = this;
    triangleBasis(this.space.operators.degree, r, s, basis);
    weights.fill(0);
    for (let mode = 0, n = 0; mode < basis.length; mode++) {
      for (let i = 0; i < weights.length; i++) weights[i] += basis[mode] * projection[n++];
    }
  }

  /** Positive weights, which cannot overshoot at a shore as a polynomial does. Distances are on the equilateral triangle. */
  private weighByDistance(r: number, s: number): void {
    const { operators } = this.space;
    for (let i = 0; i < this.weights.length; i++) {
      const [dr, ds] = [r - operators.r[i], s - operators.s[i]];
      this.weights[i] = 1 / (dr * dr + dr * ds + ds * ds + 1e-16) ** 1.5;
    }
  }

  private mean(valueAt: (node: number) => number, isLeftOut?: (node: number) => boolean): number {
    let [sum, total] = [0, 0];
    for (let i = 0; i < this.weights.length; i++) {
      if (isLeftOut?.(i)) continue;
      sum += this.weights[i] * valueAt(i);
      total += this.weights[i];
    }
    return sum / total;
  }
}

function spread(count: number, valueAt: (node: number) => number): number {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    const value = valueAt(i);
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return max - min;
}
