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
  write,
} from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import type { PlainNormal } from "../geometry/geometry.js";
import type { Part } from "../parallel/part.js";
import type { Sampler } from "../sampling.js";
import type { Traces } from "../scheme/faces.js";
import type { Friction } from "../sources/friction.js";
import { mapColumns } from "../space/space.js";
import type { StepControl } from "../stepping/control.js";
import type { Forcing } from "../stepping/forcing.js";
import { Ledger } from "../stepping/ledger.js";
import type { Plan } from "../stepping/registers.js";
import { type Flux, outflow, type Sampled, type System } from "../systems/system.js";
import { type Condition, type ConditionKind, keysOf, type Site } from "./conditions.js";
import { Inlets } from "./inlets.js";
import { BoundarySeries } from "./series.js";

/** A face point on the boundary, by its position among the traces. Its normal is scaled by its share of the face. */
export interface BoundaryPoint {
  readonly trace: number;
  readonly normal: PlainNormal;
  readonly condition: Condition;
}

export interface BoundaryContext {
  readonly conditions: readonly Condition[];
  readonly pointsPerFace: number;
  readonly system: System;
  readonly surfaceFlux: Flux;
  readonly friction: Friction | undefined;
  readonly traces: Traces;
  readonly forcing: Forcing;
  readonly control: StepControl;
  /** With local steps. Each point keeps in step with its element. */
  readonly levels: Field<"level"> | undefined;
}

/** Takes the flux at each boundary point, and books the volume. */
export class Boundary {
  /** What leaves through each point, and the speed of its fastest wave times its length. */
  readonly fluxes: Field;
  readonly ledger: Ledger;
  readonly shortfall: Ledger | undefined;
  private readonly domain: Domain;
  private readonly kinds: readonly ConditionKind[];
  /** The normal, kind, friction, ground and first state. The bed is above the datum of a level, or an inlet's lowest point. */
  private readonly data: Field;
  private readonly toTrace: Link;
  private readonly toLevel: Link | undefined;
  private readonly plan: Plan;
  private readonly series: BoundarySeries;
  private readonly inlets: Inlets | undefined;

  constructor(private readonly context: BoundaryContext) {
    const { system, control, levels, conditions, pointsPerFace } = context;
    const domain = {
      name: "boundary points",
      items: pointsPerFace * conditions.reduce((sum, { faces }) => sum + faces, 0),
    };
    this.domain = domain;
    this.toLevel = levels && new Link("boundary levels", domain, levels);
    const plan = control.planOf(levels && this.toLevel ? levels.through(this.toLevel).level : 0);
    this.plan = plan;
    this.kinds = [...new Set(conditions.map(({ kind }) => kind))];
    this.fluxes = new Field("boundary fluxes", domain, [...system.parts, "waves"]);
    this.ledger = new Ledger("boundary volume", domain, plan, conditions.length);
    this.shortfall = this.kinds.some((kind) => kind.shortfall)
      ? new Ledger("shortfall", domain, plan)
      : undefined;
    this.data = new Field("boundary data", domain, [
      "x",
      "y",
      "length",
      "kind",
      "roughness",
      ...system.ground,
      ...system.parts,
    ]);
    this.toTrace = new Link("boundary traces", domain, context.traces.field);
    this.series = new BoundarySeries(domain, conditions, context.forcing);
    const shared = conditions.filter(({ kind }) => kind.isInlet);
    this.inlets = shared.length > 0 ? new Inlets(shared, this.data, context) : undefined;
  }

  kernels(): Kernel[] {
    const {
      context: { system },
      plan,
    } = this;
    const sites = this.kinds.map((kind) => this.site(kind));
    const byKind = (valuesOf: (kind: ConditionKind, site: Site) => Reals): Reals =>
      this.kinds
        .map((kind, n) => valuesOf(kind, sites[n]))
        .reduce((other, values, n) => choose(math`${this.data.at().kind} == ${n}`, values, other));
    const leaving = byKind((kind, site) => kind.outflow(site));
    const { rate } = byKind((kind, site) => ({ rate: kind.shortfall?.(site) ?? 0 }));
    const own = kernel(
      "boundary",
      this.domain,
      [
        write(this.fluxes, () => leaving),
        ...this.ledger.book(math`-${plan.dt} * ${leaving[system.parts[0]]}`),
        ...(this.shortfall?.book(math`${plan.dt} * ${rate}`) ?? []),
      ],
      [plan.isDue],
    );
    return this.inlets ? [this.inlets.kernel(), own] : [own];
  }

  private site(kind: ConditionKind): Site {
    const { system, traces, surfaceFlux, friction } = this.context;
    const point = this.data.at();
    const ground = { ...point, b: 0 };
    const slot = this.toLevel ? this.plan.sourceSlot : traces.slot;
    const inner = system.state(traces.field.through(this.toTrace, 0, slot), ground);
    const n = { x: point.x, y: point.y, length: point.length };
    const series = recordOf(keysOf(kind), (key, position) =>
      mapReals(
        this.series.at(position, this.plan.level),
        (value): Real => (kind.series?.[key] === "elevation" ? math`${value} - ${point.b}` : value),
      ),
    );
    return {
      inner,
      initial: system.state(point, ground),
      n,
      series: (key) => series[key],
      towards: (ghost) => outflow(system, surfaceFlux, inner, ghost, n),
      resistance: () => friction?.resistance(point.roughness, inner.h, ground) ?? 0,
      inlet: () => (this.inlets as Inlets).atPoint(),
    };
  }

  load(
    program: Program,
    points: readonly BoundaryPoint[],
    { conserved, ground }: Sampled,
    sampler: Sampler,
    { boundaryFaces }: Part,
  ): void {
    const { friction } = this.context;
    const accounts = points.map(({ condition }, n) =>
      boundaryFaces.isOwn(Math.floor(n / this.context.pointsPerFace))
        ? this.context.conditions.indexOf(condition)
        : -1,
    );
    this.ledger.accountOf = (point) => accounts[point];
    if (this.shortfall) this.shortfall.accountOf = (point) => Math.min(accounts[point], 0);
    const datums = this.series.load(program, points, sampler);
    const lowest = new Map<Condition, number>();
    for (const { condition, trace } of points) {
      if (condition.kind.isInlet)
        lowest.set(condition, Math.min(lowest.get(condition) ?? Infinity, ground.b[trace]));
    }
    const columns = mapColumns({ ...conserved, ...ground }, (values, name) =>
      points.map(
        ({ trace, condition }, n) =>
          values[trace] - (name === "b" ? (lowest.get(condition) ?? datums[n]) : 0),
      ),
    );
    program.write(this.data, {
      ...recordOf(["x", "y", "length"] as const, (name) => points.map(({ normal }) => normal[name])),
      ...columns,
      kind: points.map(({ condition }) => this.kinds.indexOf(condition.kind)),
      roughness: friction && points.map(({ trace }) => sampler.atTrace(friction.field, friction.path, trace)),
    });
    const traces = Int32Array.from(points, ({ trace }) => trace);
    program.connect(this.toTrace, traces);
    if (this.toLevel)
      program.connect(
        this.toLevel,
        traces.map((trace) => trace / this.toTrace.target.points),
      );
    this.inlets?.load(program, points, columns.b);
  }
}
