import { Expression, type Real, type Reals, recordOf } from "./formula/real.js";
import type { Index } from "./indices.js";
import type { Source } from "./sources.js";

/** What a kernel runs over: elements, boundary points, or a single item for step control. */
export interface Domain {
  readonly name: string;
  readonly items: number;
  /** The items in an order that keeps neighbours close. A runtime may store them so; no result depends on it. */
  readonly order?: Int32Array;
}

/** How many values a field holds for each item. */
export interface FieldShape {
  /** Points in each item; the default is 1. */
  readonly points?: number;
  /**
   * Copies of the whole field, such as Runge-Kutta registers.
   * A kernel picks one by a value that all items share, or by any value on a runtime that `skipsWork`.
   */
  readonly slots?: number;
}

/** Named real numbers at each point of each item. It starts as zeros, and the runtime decides the layout. */
export class Field<Name extends string = string> {
  readonly points: number;
  readonly slots: number;

  constructor(
    readonly name: string,
    readonly domain: Domain,
    readonly components: readonly Name[],
    shape: FieldShape = {},
  ) {
    this.points = shape.points ?? 1;
    this.slots = shape.slots ?? 1;
  }

  /** The values of the item that the kernel is working on. */
  at(point: Index = 0, slot: Real = 0): Reals<Name> {
    return this.read((component) => ({ kind: "own", field: this, component, slot, at: point }));
  }

  /** The values at the first point of one item, the same for all who read it. */
  shared(item = 0, slot: Real = 0): Reals<Name> {
    return this.read((component) => ({ kind: "shared", field: this, component, slot, item }));
  }

  /** The values where a link leads, or zeros where it leads nowhere. */
  through(link: Link, point: Index = 0, slot: Real = 0): Reals<Name> {
    if (link.target !== this) throw new Error(`The link "${link.name}" does not lead into "${this.name}".`);
    return this.read((component) => ({ kind: "linked", field: this, component, slot, link, at: point }));
  }

  /** The least values over all items and points. A minimum does not depend on how the work was shared out. */
  least(): Reals<Name> {
    return this.read((component) => ({ kind: "least", field: this, component, slot: 0 }));
  }

  private read(source: (component: number) => Source): Reals<Name> {
    return recordOf(this.components, (_, component) => new Expression(source(component)));
  }
}

/** For each point of each item, a point of another field or none: the neighbour across a face, for one. */
export class Link {
  constructor(
    readonly name: string,
    readonly domain: Domain,
    readonly target: Field,
    readonly points: number = 1,
  ) {}

  /** Whether it leads anywhere. */
  exists(point: Index = 0): Real {
    return new Expression({ kind: "isLinked", link: this, at: point });
  }
}
