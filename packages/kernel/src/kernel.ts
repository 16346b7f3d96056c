import type { Domain, Field } from "./fields.js";
import { choose, isReal, type Real, type Reals } from "./formula/real.js";
import type { Counter, Index } from "./indices.js";
import type { PhaseOptions } from "./phases.js";

/** New values for every point of a field, in the order of its components. */
export interface Write {
  readonly field: Field;
  readonly slot: Real;
  readonly onlyIf: Real;
  readonly counter: Counter;
  readonly values: readonly Real[];
}

/**
 * The work to do for each item of a domain: its writes, and through them the phases that they need.
 * Items run in any order or all at once, so no item may read a slot that another writes.
 */
export interface Kernel {
  readonly name: string;
  readonly domain: Domain;
  readonly writes: readonly Write[];
  /** On a runtime that `skipsWork`: an item is left as it is unless all hold. Put the cheapest first. */
  readonly conditions: readonly Real[];
  /** On such a runtime: only the items at these places of the domain's order. Each bound is a multiple of 4, or the end. */
  readonly places?: readonly [from: number, to: number];
}

/** Where a write goes, and on what condition. */
export interface WriteOptions extends PhaseOptions {
  /** The default is 0. */
  readonly slot?: Real;
}

/** Writes follow all phases. Where `onlyIf` is false, the field keeps its values. */
export function write<Name extends string>(
  field: Field<Name>,
  formula: (point: Index) => Reals<NoInfer<Name>>,
  { slot = 0, onlyIf = 1 }: WriteOptions = {},
): Write {
  const counter: Counter = { kind: "counter" };
  const point = field.points === 1 ? 0 : counter;
  const given = formula(point);
  const missing = field.components.find((name) => !isReal(given?.[name]));
  if (missing !== undefined) {
    throw new TypeError(
      `The formula for "${field.name}" must give { ${field.components.join(", ")} }, but has no value for ${missing}.`,
    );
  }
  const values = choose(onlyIf, given, field.at(point, slot));
  return { field, slot, onlyIf, counter, values: field.components.map((name) => values[name]) };
}

/** Names the work for each item of a domain. Only a runtime that `skipsWork` takes `conditions`. */
export function kernel(
  name: string,
  domain: Domain,
  writes: readonly Write[],
  conditions: readonly Real[] = [],
): Kernel {
  return { name, domain, writes, conditions: conditions.filter((condition) => condition !== 1) };
}
