import {
  Field,
  type Index,
  mapReals,
  math,
  type PerPoint,
  type Program,
  perPoint,
  type Real,
  type Reals,
  reduce,
  sumOf,
  type Write,
} from "@shoal/kernel";
import type { IntervalMesh } from "@shoal/mesh";
import { ProblemError } from "../errors.js";
import type { Space } from "../space/space.js";
import type { Specification } from "../specify.js";
import type { StepControl } from "../stepping/control.js";
import type { Forced, Forcing } from "../stepping/forcing.js";
import { Ledger } from "../stepping/registers.js";
import type { Elements } from "./elements.js";
import { reachShares } from "./side-inflow.js";

/** Rain, side inflow, the user's own source and friction. They act after the limiter, in every Euler step. */
export class Sources {
  readonly ledger: Ledger | undefined;
  private readonly manning: Field<"n">;
  private readonly places: Field<"x" | "y">;
  /** For each side inflow, the share of it that each node takes. */
  private readonly shares: readonly Field<"share">[];

  constructor(
    private readonly specification: Specification,
    private readonly elements: Elements,
    private readonly forcing: Forcing,
    private readonly control: StepControl,
  ) {
    const { rain, sideInflows, source } = specification;
    const [domain, nodal] = [elements.domain, { points: elements.nodes }];
    this.manning = new Field("roughness", domain, ["n"], nodal);
    this.places = new Field("places", domain, ["x", "y"], nodal);
    this.shares = sideInflows.map((_, n) => new Field(`side inflow ${n}`, domain, ["share"], nodal));
    this.ledger =
      rain || sideInflows.length > 0 || source
        ? new Ledger("source volume", domain, control.plan)
        : undefined;
  }

  /** The result of an Euler step with the sources added, and the writes that book their volume. */
  apply(state: PerPoint<string>, euler: PerPoint<string>): { next: PerPoint<string>; writes: Write[] } {
    const { system, hasFriction } = this.specification;
    const { elements } = this;
    const { dt } = this.control.plan;
    const rates = this.rates(state);
    const next = (i: Index): Reals => {
      const added = mapReals(euler(i), (value, part) =>
        part in rates(i) ? math`${value} + ${dt} * ${rates(i)[part]}` : value,
      );
      return (
        (hasFriction && system.withFriction?.(added, this.manning.at(i).n, dt, elements.ground.at(i))) ||
        added
      );
    };
    const { inflow } = reduce(elements.nodes, (i) => ({
      inflow: sumOf(math`${elements.mass(i)} * ${rates(i)[system.parts[0]] ?? 0}`),
    }));
    return { next, writes: this.ledger?.book(inflow) ?? [] };
  }

  private rates(state: PerPoint<string>): PerPoint<string> {
    const { rain, sideInflows } = this.specification;
    const own = this.ownSource(state);
    return (i) => {
      // Water that falls or flows in from the side is at rest.
      const arriving = sideInflows.map(
        ({ discharge }, n) =>
          math`${this.rateOf(discharge)} * ${this.shares[n].at(i).share} * ${this.elements.inverseMass(i)}`,
      );
      if (rain) arriving.push(this.rateOf(rain));
      if (arriving.length === 0) return own(i);
      return { ...own(i), h: arriving.reduce((sum, rate) => math`${sum} + ${rate}`, own(i).h ?? 0) };
    };
  }

  private ownSource(state: PerPoint<string>): PerPoint<string> {
    const { source, system } = this.specification;
    if (!source) return () => ({});
    const t = math`${this.control.limits.shared().epoch} + ${this.control.plan.stageTime}`;
    return perPoint(this.elements.nodes, (i) => {
      const rates = Object.entries(source({ ...this.places.at(i), t }, state(i))).filter(
        ([, rate]) => rate !== undefined,
      );
      const [stray] = rates.find(([part]) => !system.parts.includes(part)) ?? [];
      if (stray === undefined) return Object.fromEntries(rates) as Reals;
      throw new ProblemError(
        ["source", stray],
        "these equations do not conserve it",
        `Give rates of ${system.parts.join(", ")}.`,
      );
    });
  }

  /** The mean over the step, which makes the volume exact. Where it dies away, round-off must not turn it into a sink. */
  private rateOf(series: Forced): Real {
    return math`max(${this.forcing.values.shared(this.forcing.series.indexOf(series)).mean}, 0)`;
  }

  load(program: Program, space: Space, manning: Float64Array | undefined): void {
    const { source, sideInflows } = this.specification;
    if (manning) program.write(this.manning, { n: manning });
    if (source) program.write(this.places, space.coordinates());
    for (const [n, { x }] of sideInflows.entries()) {
      program.write(this.shares[n], { share: reachShares(space.mesh as IntervalMesh, space.rule, x) });
    }
  }
}
