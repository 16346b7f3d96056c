import {
  type Domain,
  Field,
  Link,
  math,
  type Program,
  type Real,
  type Reals,
  reduce,
  sumOf,
} from "@shoal/kernel";
import { gridIndex } from "@shoal/kernel/internal";
import type { Sampler } from "../sampling.js";
import type { Forcing } from "../stepping/forcing.js";
import type { BoundaryPoint } from "./boundary.js";
import type { Condition } from "./conditions.js";

/** The series that each boundary point follows. Each is a sum of terms, with weights that are the point's own. */
export class BoundarySeries {
  private readonly mostTerms: number;
  private readonly toTerms: Link;
  private readonly weights: Field<"weight">;

  constructor(
    domain: Domain,
    conditions: readonly Condition[],
    private readonly forcing: Forcing,
  ) {
    this.mostTerms = Math.max(1, ...conditions.flatMap(({ terms }) => terms.map(({ length }) => length)));
    const points = this.mostTerms * Math.max(1, ...conditions.map(({ terms }) => terms.length));
    this.toTerms = new Link("boundary series", domain, forcing.values, points);
    this.weights = new Field("weights of boundary series", domain, ["weight"], { points });
  }

  /** By the position of its key. */
  at(key: number, level: Real): Reals<"now" | "mean"> {
    return reduce(this.mostTerms, (term) => {
      const slot = gridIndex(key, term, this.mostTerms);
      const [{ now, mean }, { weight }] = [
        this.forcing.values.through(this.toTerms, slot, level),
        this.weights.at(slot),
      ];
      return { now: sumOf(math`${weight} * ${now}`), mean: sumOf(math`${weight} * ${mean}`) };
    });
  }

  /** Gives the elevation that each point's series are measured from. */
  load(program: Program, points: readonly BoundaryPoint[], sampler: Sampler): number[] {
    const slots = this.toTerms.points;
    const [targets, weight] = [
      new Int32Array(points.length * slots).fill(-1),
      new Float64Array(points.length * slots),
    ];
    const datums = points.map(({ condition, trace }, point) => {
      let datum = 0;
      for (const [key, terms] of condition.terms.entries()) {
        for (const [n, term] of terms.entries()) {
          const slot = point * slots + key * this.mostTerms + n;
          targets[slot] = this.forcing.series.indexOf(term);
          weight[slot] = sampler.atTrace(term.pattern, term.path, trace);
          datum += weight[slot] * term.datum;
        }
      }
      return datum;
    });
    program.connect(this.toTerms, targets);
    program.write(this.weights, { weight });
    return datums;
  }
}
