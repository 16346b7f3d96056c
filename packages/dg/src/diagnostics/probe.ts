import { fitWeights, type Rule } from "../space/rule.js";
import { dryDepth } from "../systems/films.js";

/** The water at a point. */
export interface ProbedWater {
  readonly level: number;
  readonly depth: number;
  /** Interpolates a value that only nodes with water have. It is 0 on dry ground. */
  meanOf(values: Float64Array): number;
}

/** Beside the deepest node of its element, a node with less than this share of its depth is a film. */
const filmShare = 0.01;

/** Reads between an element's nodes: for gauges, and for each pixel of a map. */
export class Probe {
  private readonly weights: Float64Array<ArrayBuffer>;
  private r = 0;
  private s = 0;

  constructor(private readonly rule: Rule) {
    this.weights = new Float64Array(rule.nodeCount);
  }

  moveTo(r: number, s: number): void {
    [this.r, this.s] = [r, s];
  }

  fit(values: Float64Array): number {
    this.weighByPolynomial();
    return this.mean((i) => values[i]);
  }

  /** Means that stay within the values of the nodes that have one, and are NaN if none has. */
  nearby(): (values: Float64Array) => number {
    this.weighByDistance();
    return (values) =>
      this.mean(
        (i) => values[i],
        (i) => Number.isNaN(values[i]),
      );
  }

  /** The polynomial, unless it would undershoot zero in one of the given quantities, as it may beside a shock. */
  keepingPositive(quantities: readonly Float64Array[]): (values: Float64Array) => number {
    if (!quantities.every((values) => this.fit(values) > 0)) this.weighByDistance();
    return (values) => this.mean((i) => values[i]);
  }

  /**
   * Of level and depth, the one that varies less is interpolated, and the other follows from the true bed at the
   * point. So a lake reads level right up to its shore, and a sheet of rain keeps its depth on a rough slope.
   */
  water(bed: number, beds: Float64Array, h: Float64Array): ProbedWater {
    const dry = { level: bed, depth: 0, meanOf: (): number => 0 };
    const deepest = h.reduce((best, depth, i) => (depth > h[best] ? i : best), 0);
    if (h[deepest] <= dryDepth) return dry;
    const level = (i: number): number => h[i] + (beds[i] - bed);
    const isFilm = (i: number): boolean => h[i] <= Math.max(dryDepth, filmShare * h[deepest]);
    const isBank = (i: number): boolean => isFilm(i) && beds[i] - bed >= level(deepest);
    if (h.some((_, i) => isFilm(i))) this.weighByDistance();
    else this.weighByPolynomial();

    const byLevel = this.mean(level, isBank);
    const depthSpread = spread(h.length, (i) => h[i]);
    const isSheet =
      h[deepest] < spread(h.length, (i) => beds[i]) &&
      depthSpread < spread(h.length, (i) => level(isBank(i) ? deepest : i));
    // A film does not fill a hollow that lies between the nodes.
    const depth = isSheet || filmShare * byLevel > h[deepest] ? this.mean((i) => h[i]) : byLevel;
    if (!(depth > dryDepth)) return dry;
    return { level: bed + depth, depth, meanOf: (values) => this.mean((i) => values[i], isFilm) };
  }

  private weighByPolynomial(): void {
    fitWeights(this.rule, this.r, this.s, this.weights);
  }

  /** Positive weights, which cannot overshoot as a polynomial does. Distances are on the equilateral triangle. */
  private weighByDistance(): void {
    for (let i = 0; i < this.weights.length; i++) {
      const [dr, ds] = [this.r - this.rule.r[i], this.s - this.rule.s[i]];
      const squared = dr * dr + dr * ds + ds * ds + 1e-16;
      this.weights[i] = 1 / (squared * Math.sqrt(squared));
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
