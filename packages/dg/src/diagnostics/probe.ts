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
  private readonly basis: Float64Array;
  private readonly levels: Float64Array;
  private readonly isFilm: boolean[] = [];
  private readonly isBank: boolean[] = [];
  private readonly isMissing: boolean[] = [];
  private r = 0;
  private s = 0;

  constructor(private readonly rule: Rule) {
    this.weights = new Float64Array(rule.nodeCount);
    this.levels = new Float64Array(rule.nodeCount);
    this.basis = rule.basis(0, 0);
  }

  moveTo(r: number, s: number): void {
    this.r = r;
    this.s = s;
  }

  fit(values: Float64Array): number {
    this.weighByPolynomial();
    return this.mean(values);
  }

  /** Means that stay within the values of the nodes that have one, and are NaN if none has. */
  nearby(): (values: Float64Array) => number {
    this.weighByDistance();
    const { isMissing } = this;
    return (values) => {
      for (let i = 0; i < values.length; i++) isMissing[i] = Number.isNaN(values[i]);
      return this.mean(values, isMissing);
    };
  }

  /** The polynomial, unless it would undershoot zero in one of the given quantities, as it may beside a shock. */
  keepingPositive(quantities: readonly Float64Array[]): (values: Float64Array) => number {
    if (!quantities.every((values) => this.fit(values) > 0)) this.weighByDistance();
    return (values) => this.mean(values);
  }

  /**
   * Of level and depth, the one that varies less is interpolated, and the other follows from the true bed at the
   * point. So a lake reads level right up to its shore, and a sheet of rain keeps its depth on a rough slope.
   */
  water(bed: number, beds: Float64Array, h: Float64Array): ProbedWater {
    // In plain loops, since a map calls this for each of its pixels.
    const { isFilm, isBank, levels } = this;
    const count = h.length;
    let deepest = 0;
    for (let i = 0; i < count; i++) {
      if (h[i] > h[deepest]) deepest = i;
      levels[i] = h[i] + (beds[i] - bed);
    }
    if (h[deepest] <= dryDepth) return { level: bed, depth: 0, meanOf: none };
    const film = Math.max(dryDepth, filmShare * h[deepest]);
    let hasFilm = false;
    for (let i = 0; i < count; i++) {
      isFilm[i] = h[i] <= film;
      isBank[i] = isFilm[i] && beds[i] - bed >= levels[deepest];
      if (isBank[i]) levels[i] = levels[deepest];
      hasFilm ||= isFilm[i];
    }
    if (hasFilm) this.weighByDistance();
    else this.weighByPolynomial();

    const byLevel = this.mean(levels, isBank);
    const isSheet = h[deepest] < spread(beds) && spread(h) < spread(levels);
    // A film does not fill a hollow that lies between the nodes.
    const depth = isSheet || filmShare * byLevel > h[deepest] ? this.mean(h) : byLevel;
    if (!(depth > dryDepth)) return { level: bed, depth: 0, meanOf: none };
    return { level: bed + depth, depth, meanOf: this.meanOverWater };
  }

  private readonly meanOverWater = (values: Float64Array): number => this.mean(values, this.isFilm);

  private weighByPolynomial(): void {
    fitWeights(this.rule, this.r, this.s, this.weights, this.basis);
  }

  /** Positive weights, which cannot overshoot as a polynomial does. Distances are on the equilateral triangle. */
  private weighByDistance(): void {
    for (let i = 0; i < this.weights.length; i++) {
      const dr = this.r - this.rule.r[i];
      const ds = this.s - this.rule.s[i];
      const squared = dr * dr + dr * ds + ds * ds + 1e-16;
      this.weights[i] = 1 / (squared * Math.sqrt(squared));
    }
  }

  private mean(values: Float64Array, isLeftOut?: readonly boolean[]): number {
    const { weights } = this;
    let sum = 0;
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      if (isLeftOut?.[i]) continue;
      sum += weights[i] * values[i];
      total += weights[i];
    }
    return sum / total;
  }
}

const none = (): number => 0;

function spread(values: Float64Array): number {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
  }
  return max - min;
}
