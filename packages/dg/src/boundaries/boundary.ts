import {
  choose,
  type Domain,
  Field,
  type Kernel,
  kernel,
  Link,
  mapReals,
  math,
  type Program,
  type Real,
  type Reals,
  recordOf,
  write,
} from "@shoal/kernel";
import type { PlainNormal } from "../geometry/geometry.js";
import type { Traces } from "../scheme/faces.js";
import { mapColumns } from "../space/space.js";
import type { Forcing } from "../stepping/forcing.js";
import { Ledger, type Plan } from "../stepping/registers.js";
import { type Flux, outflow, type Sampled, type System } from "../systems/system.js";
import { type Condition, type ConditionKind, keysOf, type Site } from "./conditions.js";

/** A face point on the boundary, by its position among the traces. Its normal is scaled by its share of the face. */
export interface BoundaryPoint {
  readonly trace: number;
  readonly normal: PlainNormal;
  readonly condition: Condition;
}

export interface BoundaryContext {
  readonly points: number;
  readonly kinds: readonly ConditionKind[];
  readonly system: System;
  readonly surfaceFlux: Flux;
  readonly traces: Traces;
  readonly forcing: Forcing;
  readonly plan: Plan;
}

/** Takes the flux at each boundary point, and books the volume. */
export class Boundary {
  /** What leaves through each point, and the speed of its fastest wave times its length. */
  readonly fluxes: Field;
  readonly ledger: Ledger;
  readonly shortfall: Ledger | undefined;
  private readonly domain: Domain;
  /** The normal, the kind, the ground and the first state. The bed is above the datum of the condition's level. */
  private readonly data: Field;
  private readonly toTrace: Link;
  private readonly toSeries: Link;

  constructor(private readonly context: BoundaryContext) {
    const { system, plan, kinds } = context;
    const domain = { name: "boundary points", items: context.points };
    this.domain = domain;
    this.fluxes = new Field("boundary fluxes", domain, [...system.parts, "waves"]);
    this.ledger = new Ledger("boundary volume", domain, plan);
    this.shortfall = kinds.some((kind) => kind.shortfall) ? new Ledger("shortfall", domain, plan) : undefined;
    this.data = new Field("boundary data", domain, [
      "x",
      "y",
      "length",
      "kind",
      ...system.ground,
      ...system.parts,
    ]);
    this.toTrace = new Link("boundary traces", domain, context.traces.field);
    const mostSeries = Math.max(1, ...kinds.map((kind) => keysOf(kind).length));
    this.toSeries = new Link("boundary series", domain, context.forcing.values, mostSeries);
  }

  kernel(): Kernel {
    const { kinds, system } = this.context;
    const byKind = (valuesOf: (kind: ConditionKind, site: Site) => Reals): Reals =>
      kinds
        .map((kind) => valuesOf(kind, this.site(kind)))
        .reduce((other, values, n) => choose(math`${this.data.at().kind} == ${n}`, values, other));
    const leaving = byKind((kind, site) => kind.outflow(site));
    const { rate } = byKind((kind, site) => ({ rate: kind.shortfall?.(site) ?? 0 }));
    return kernel("boundary", this.domain, [
      write(this.fluxes, () => leaving),
      ...this.ledger.book(math`-${leaving[system.parts[0]]}`),
      ...(this.shortfall?.book(rate) ?? []),
    ]);
  }

  private site(kind: ConditionKind): Site {
    const { system, traces, surfaceFlux, forcing } = this.context;
    const point = this.data.at();
    const ground = { ...point, b: 0 };
    const inner = system.state(traces.field.through(this.toTrace, 0, traces.slot), ground);
    const n = { x: point.x, y: point.y, length: point.length };
    return {
      inner,
      initial: system.state(point, ground),
      n,
      series: (key) =>
        mapReals(
          forcing.values.through(this.toSeries, keysOf(kind).indexOf(key)),
          (value): Real => (kind.series?.[key] === "elevation" ? math`${value} - ${point.b}` : value),
        ),
      towards: (ghost) => outflow(system, surfaceFlux, inner, ghost, n),
    };
  }

  load(program: Program, points: readonly BoundaryPoint[], { conserved, ground }: Sampled): void {
    const { kinds, forcing } = this.context;
    const datumOf = ({ condition }: BoundaryPoint): number => condition.series[0]?.datum ?? 0;
    program.write(this.data, {
      ...recordOf(["x", "y", "length"] as const, (name) => points.map(({ normal }) => normal[name])),
      ...mapColumns({ ...conserved, ...ground }, (values, name) =>
        points.map((point) => values[point.trace] - (name === "b" ? datumOf(point) : 0)),
      ),
      kind: points.map(({ condition }) => kinds.indexOf(condition.kind)),
    });
    program.connect(
      this.toTrace,
      Int32Array.from(points, ({ trace }) => trace),
    );
    const seriesOf = ({ condition }: BoundaryPoint): number[] =>
      Array.from({ length: this.toSeries.points }, (_, n) => forcing.series.indexOf(condition.series[n]));
    program.connect(this.toSeries, Int32Array.from(points.flatMap(seriesOf)));
  }
}
