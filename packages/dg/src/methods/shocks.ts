import type { Nozzle, NozzleConserved } from "@shoal/fluxes";
import {
  type Domain,
  Field,
  type Index,
  type Kernel,
  kernel,
  Link,
  math,
  type Program,
  type Real,
  type Reals,
  reduce,
  sumOf,
  table,
  write,
} from "@shoal/kernel";
import { blended, positiveBound, shockFactor } from "@shoal/limiting";
import type { Space } from "../space/space.js";
import type { Update } from "./method.js";
import { boundedWater, waterIn } from "./shoreline.js";
import { blendOf, highOrderOutflow, lowOrder, type Start } from "./updates.js";

/** The share of their low-order values that density and pressure keep. */
const kept = 0.1;

const isGas = ({ specification }: Start): boolean => specification.system.equations.kind === "nozzle";

/** Finds shocks on intervals. It runs first, since an element also takes half of its neighbours' shares. */
export class ShockSensor {
  private readonly shares: Field<"share">;
  private readonly toNeighbours: Link;

  constructor(private readonly domain: Domain) {
    this.shares = new Field("shares of low order", domain, ["share"]);
    this.toNeighbours = new Link("neighbouring intervals", domain, this.shares, 2);
  }

  kernel(start: Start): Kernel {
    const share = sensed(start)
      .map((quantity) => math`1 - ${shockFactor(start.elements.rule, quantity)}`)
      .reduce((a, b) => math`min(${a}, ${b})`);
    return kernel("shock sensor", this.domain, [write(this.shares, () => ({ share }))]);
  }

  /** The element's share of low order. */
  share(): Real {
    const [left, right] = [0, 1].map((end) => this.shares.through(this.toNeighbours, end).share);
    return math`max(${this.shares.at().share}, ${left} / 2, ${right} / 2)`;
  }

  load(program: Program, { mesh }: Space): void {
    program.connect(
      this.toNeighbours,
      mesh.neighbours.map((face) => (face < 0 ? -1 : face >> 1)),
    );
  }
}

/**
 * What a shock makes rough: ρp for gas, and for water the cubes of both the depth and the level above the element's
 * mean bed. Over uneven ground a lake has a smooth level, and a sheet a smooth depth.
 */
function sensed(start: Start): ((node: Index) => Real)[] {
  const { state, elements } = start;
  if (isGas(start)) return [(i) => math`${state(i).rho} * ${state(i).p}`];
  const weight = table(elements.rule.weights);
  const { bed } = reduce(elements.nodes, (i) => ({ bed: sumOf(math`${weight(i)} / 2 * ${state(i).b}`) }));
  return [(i) => math`${state(i).h}^3`, (i) => math`(${state(i).h} + ${state(i).b} - ${bed})^3`];
}

/** One blending factor for each interval: at least `share` of low order, and as much more as positivity needs. */
export function shockCapturing(start: Start, share: Real): Update {
  const smoothness = math`1 - ${share}`;
  if (!isGas(start)) {
    const water = waterIn(start);
    return boundedWater(start, water, highOrderOutflow(start, water.isWet), smoothness);
  }
  const pressure = (conserved: Reals): Real =>
    (start.specification.system.equations as Nozzle).pressure(conserved as NozzleConserved);
  const low = lowOrder(start);
  const blend = blendOf(start, low, highOrderOutflow(start));
  const theta = positiveBound(
    blend,
    positiveBound(blend, smoothness, ({ rho }) => rho, kept),
    pressure,
    kept,
  );
  return { next: (i) => blended(blend, i, theta), stiffness: low.stiffness, theta };
}
