import { type Normal, reversed } from "@shoal/fluxes";
import {
  type Domain,
  Field,
  type Index,
  math,
  type PerPoint,
  type Program,
  type Real,
  type Reals,
  table,
} from "@shoal/kernel";
import type { Geometry } from "../geometry/geometry.js";
import { rangeOf } from "../range.js";
import type { Rule } from "../space/rule.js";
import type { Columns } from "../space/space.js";
import { type Flux, outflow, type System } from "../systems/system.js";

/** What two points of an element send towards each other. */
export type Exchange = (first: Index, second: Index, pair: Index) => [Reals, Reals];

/** All that is fixed about the elements, as kernels see it: their rule, their shape and their ground. */
export class Elements {
  readonly nodes: number;
  /** At all of the rule's points, with the bed measured from the element's lowest. */
  readonly ground: Field;
  private readonly weight: (node: Index) => Real;
  private readonly inverseWeight: (node: Index) => Real;

  constructor(
    readonly domain: Domain,
    readonly rule: Rule,
    readonly geometry: Geometry,
    readonly system: System,
  ) {
    this.nodes = rule.nodeCount;
    this.ground = new Field("ground", domain, system.ground, { points: rule.points.r.length });
    this.weight = table(rule.weights);
    this.inverseWeight = table(rule.weights.map((weight) => 1 / weight));
  }

  /** A node's share of the element's area or length. */
  measure(node: Index): Real {
    return math`${this.weight(node)} * ${this.geometry.jacobian(node)}`;
  }

  inverseMeasure(node: Index): Real {
    return math`${this.inverseWeight(node)} * (1 / ${this.geometry.jacobian(node)})`;
  }

  /** The measure times the section, which is 1 in two dimensions. */
  mass(node: Index): Real {
    return math`${this.measure(node)} * ${this.ground.at(node).a ?? 1}`;
  }

  inverseMass(node: Index): Real {
    return math`${this.inverseMeasure(node)} / ${this.ground.at(node).a ?? 1}`;
  }

  /** The terms of flux differencing, (2Q ∘ F) 1 of paper 1 (3.22). A flux need not be symmetric. */
  exchange(state: PerPoint<string>, flux: Flux, normalOf: (pair: Index) => Normal): Exchange {
    return (i, j, pair) => [
      outflow(this.system, flux, state(i), state(j), normalOf(pair)),
      outflow(this.system, flux, state(j), state(i), reversed(normalOf(pair))),
    ];
  }

  /** Gives the elevation that each element's bed is measured from. */
  load(program: Program, { b, ...rest }: Columns): Float64Array {
    const { points } = this.ground;
    const datums = new Float64Array(this.domain.items);
    program.write(this.ground, rest);
    if (!b) return datums;
    for (const element of datums.keys())
      datums[element] = rangeOf(b.subarray(element * points, (element + 1) * points)).min;
    program.write(this.ground, { b: b.map((elevation, n) => elevation - datums[Math.floor(n / points)]) });
    return datums;
  }
}
