import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  Link,
  math,
  type Program,
  type Real,
  reduce,
  sumOf,
  write,
} from "@shoal/kernel";
import type { Traces } from "../scheme/faces.js";
import type { Forcing } from "../stepping/forcing.js";
import type { System } from "../systems/system.js";
import type { BoundaryPoint } from "./boundary.js";
import type { Condition, Inlet } from "./conditions.js";

/** A point's claim on a discharge, per unit width. In critical flow it is q / √g. */
export const conveyed = (depth: Real): Real => math`${depth} * sqrt(${depth})`;

/** The critical level is linear in the discharge between these heights above the lowest point, in metres. */
const heights = Array.from({ length: 97 }, (_, n) => (n === 0 ? 0 : 1e-6 * 1.25 ** n));

/** Sums over each boundary that shares a discharge among its points. They are taken in one order, on any runtime. */
export class Inlets {
  private readonly domain: Domain;
  private readonly sums: Field<"criticalLevel" | "conveyance" | "length">;
  private readonly rating: Field<"from" | "span" | "slope">;
  private readonly toPoints: Link;
  private readonly toTraces: Link;
  private readonly toSeries: Link;
  private readonly fromPoints: Link;

  /** `points` has each boundary point's length, and its bed above the lowest of its inlet. */
  constructor(
    private readonly conditions: readonly Condition[],
    private readonly points: Field,
    private readonly context: { system: System; traces: Traces; forcing: Forcing; pointsPerFace: number },
  ) {
    const domain = { name: "inlets", items: conditions.length };
    const mostPoints = context.pointsPerFace * Math.max(1, ...conditions.map(({ faces }) => faces));
    this.domain = domain;
    this.sums = new Field("inlet sums", domain, ["criticalLevel", "conveyance", "length"]);
    this.rating = new Field("critical rating", domain, ["from", "span", "slope"], {
      points: heights.length - 1,
    });
    this.toPoints = new Link("inlet points", domain, points, mostPoints);
    this.toTraces = new Link("inlet traces", domain, context.traces.field, mostPoints);
    this.toSeries = new Link("inlet series", domain, context.forcing.values);
    this.fromPoints = new Link("inlets", points.domain, this.sums);
  }

  kernel(): Kernel {
    const { system, traces, forcing } = this.context;
    const discharge = forcing.values.through(this.toSeries).mean;
    const { criticalLevel } = reduce(this.rating.points, (piece) => {
      const { from, span, slope } = this.rating.at(piece);
      return { criticalLevel: sumOf(math`${slope} * min(max(${discharge} - ${from}, 0), ${span})`) };
    });
    const sums = reduce(this.toPoints.points, (n) => {
      const { length, b } = this.points.through(this.toPoints, n);
      const { h } = system.state(traces.field.through(this.toTraces, n, traces.slot), { b: 0 });
      return {
        conveyance: sumOf(math`${length} * ${conveyed(math`max(${h}, ${criticalLevel} - ${b})`)}`),
        length: sumOf(length),
      };
    });
    return kernel("inlets", this.domain, [write(this.sums, () => ({ criticalLevel, ...sums }))]);
  }

  /** In the kernel of the boundary points. */
  atPoint(): Inlet {
    const { criticalLevel, ...sums } = this.sums.through(this.fromPoints);
    return { ...sums, criticalDepth: math`${criticalLevel} - ${this.points.at().b}` };
  }

  load(program: Program, points: readonly BoundaryPoint[], beds: readonly number[]): void {
    const { conditions, context } = this;
    const members = conditions.map((condition) =>
      points.flatMap((point, n) => (point.condition === condition ? [n] : [])),
    );
    const padded = (target: (point: number) => number): Int32Array =>
      Int32Array.from(
        members.flatMap((own) =>
          Array.from({ length: this.toPoints.points }, (_, n) => (n < own.length ? target(own[n]) : -1)),
        ),
      );
    program.connect(
      this.toPoints,
      padded((n) => n),
    );
    program.connect(
      this.toTraces,
      padded((n) => points[n].trace),
    );
    program.connect(
      this.toSeries,
      Int32Array.from(conditions, ({ terms }) => context.forcing.series.indexOf(terms[0][0])),
    );
    program.connect(
      this.fromPoints,
      Int32Array.from(points, ({ condition }) => conditions.indexOf(condition)),
    );
    members.forEach((own, firstItem) => {
      const critical = heights.map(
        (height) =>
          Math.sqrt(context.system.gravity) *
          own.reduce((sum, n) => sum + points[n].normal.length * Math.max(0, height - beds[n]) ** 1.5, 0),
      );
      const from = critical.slice(0, -1);
      const span = from.map((discharge, n) => critical[n + 1] - discharge);
      program.write(
        this.rating,
        { from, span, slope: span.map((rise, n) => rise && (heights[n + 1] - heights[n]) / rise) },
        { firstItem },
      );
    });
  }
}
