import {
  type Conserved,
  type Normal,
  normalVelocity,
  type State,
  type TwoPointFlux,
  waveSpeed,
} from "@shoal/fluxes";
import {
  choose,
  type Domain,
  Field,
  type Kernel,
  kernel,
  Link,
  math,
  type Program,
  plain,
  type Reals,
  recordOf,
  write,
} from "@shoal/kernel";
import type { Sampled } from "../sampling.js";
import type { Forcing } from "../stepping/forcing.js";
import { Ledger, type Plan, type Register } from "../stepping/registers.js";
import type { Water } from "../water.js";
import { type BoundaryKind, boundaryKinds, type Condition } from "./conditions.js";
import { type Flow, levelGhost, openGhost, wallGhost } from "./ghosts.js";

/** A face point on the boundary. Its normal is scaled by its share of the face. */
export interface BoundaryPoint {
  readonly node: number;
  readonly normal: Readonly<Record<keyof Normal, number>>;
  readonly condition: Condition;
}

export interface BoundaryContext {
  readonly points: number;
  readonly kinds: readonly BoundaryKind[];
  readonly water: Water;
  readonly surfaceFlux: TwoPointFlux;
  readonly state: Register<keyof Conserved>;
  readonly forcing: Forcing;
  readonly plan: Plan;
}

const unit = ({ x, y, length }: Normal): Normal => ({
  x: math`${x} / ${length}`,
  y: math`${y} / ${length}`,
  length: 1,
});

function flowOf(state: State, n: Normal): Flow {
  return {
    c: state.c,
    outward: normalVelocity(state, n),
    along: math`${state.v} * ${n.x} - ${state.u} * ${n.y}`,
  };
}

/** Takes the flux at each boundary point against a ghost state on the same bed, and books the volume. */
export class Boundary {
  /** What leaves through each point, and the speed of its fastest wave times its length. */
  readonly fluxes: Field<keyof Conserved | "waves">;
  readonly ledger: Ledger;
  private readonly domain: Domain;
  private readonly data: Field<keyof Normal | keyof Flow | "kind" | "bed">;
  private readonly toNode: Link;
  private readonly toSeries: Link;

  constructor(private readonly context: BoundaryContext) {
    const domain = { name: "boundary points", items: context.points };
    this.domain = domain;
    this.fluxes = new Field("boundary fluxes", domain, ["h", "hu", "hv", "waves"]);
    this.ledger = new Ledger("boundary volume", domain, context.plan);
    this.data = new Field("boundary data", domain, [
      "x",
      "y",
      "length",
      "c",
      "outward",
      "along",
      "kind",
      "bed",
    ]);
    this.toNode = new Link("boundary nodes", domain, context.state.field);
    this.toSeries = new Link("boundary series", domain, context.forcing.values);
  }

  kernel(): Kernel {
    const { water, state, surfaceFlux, plan } = this.context;
    const point = this.data.at();
    const inner = water.state(state.field.through(this.toNode, 0, plan.sourceSlot), 0);
    const ghost = this.ghost(inner, point);
    const flux = surfaceFlux(inner, ghost, point, water.equations);
    const mass = math`${point.kind} == ${boundaryKinds.indexOf("wall")} ? 0 : ${flux.h}`;
    return kernel("boundary", this.domain, [
      write(this.fluxes, () => ({ ...flux, h: mass, waves: waveSpeed(inner, ghost, point) })),
      this.ledger.book(math`-${mass}`),
    ]);
  }

  private ghost(inner: State, point: Reals<keyof Normal | keyof Flow | "kind" | "bed">): State {
    const { kinds, water, forcing } = this.context;
    const g = water.equations.gravity;
    const n = unit(point);
    const flow = flowOf(inner, n);
    const ghosts: Record<BoundaryKind, () => Flow> = {
      wall: () => wallGhost(flow),
      open: () => openGhost(flow, point),
      level: () =>
        levelGhost(
          flow,
          math`sqrt(${g} * max(0, ${forcing.values.through(this.toSeries).now} - ${point.bed}))`,
        ),
    };
    const { c, outward, along } = kinds
      .slice(1)
      .reduce(
        (other, kind) => choose(math`${point.kind} == ${boundaryKinds.indexOf(kind)}`, ghosts[kind](), other),
        ghosts[kinds[0]](),
      );
    return {
      // An unchanged celerity gives back the very depth, so that still water stays still to the bit.
      h: math`${c} == ${inner.c} ? ${inner.h} : ${c}^2 / ${g}`,
      u: math`${outward} * ${n.x} - ${along} * ${n.y}`,
      v: math`${outward} * ${n.y} + ${along} * ${n.x}`,
      b: inner.b,
      c,
    };
  }

  load(program: Program, points: readonly BoundaryPoint[], { bed, h, hu, hv }: Sampled): void {
    const { water, forcing } = this.context;
    const rows = points.map(({ node, normal, condition }) => ({
      ...normal,
      ...flowOf(water.state({ h: h[node], hu: hu[node], hv: hv[node] }, 0), unit(normal)),
      kind: boundaryKinds.indexOf(condition.kind),
      bed: condition.series ? bed[node] - condition.series.datum : 0,
    }));
    program.write(
      this.data,
      recordOf(this.data.components, (name) => rows.map((row) => plain(row[name]))),
    );
    program.connect(
      this.toNode,
      Int32Array.from(points, ({ node }) => node),
    );
    const seriesOf = ({ condition }: BoundaryPoint): number =>
      condition.series ? forcing.series.indexOf(condition.series) : -1;
    program.connect(this.toSeries, Int32Array.from(points, seriesOf));
  }
}
