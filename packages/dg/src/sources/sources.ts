import {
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
import type { Sampler } from "../sampling.js";
import type { Elements } from "../scheme/elements.js";
import type { Space } from "../space/space.js";
import type { Specification } from "../specify.js";
import type { Forcing } from "../stepping/forcing.js";
import { Ledger } from "../stepping/ledger.js";
import type { Plan } from "../stepping/registers.js";
import { filmsIn, mapDischarges } from "../systems/films.js";
import { slowed } from "./friction.js";
import { Inputs } from "./inputs.js";
import { explicitRates, total } from "./rates.js";

export interface WithSources {
  readonly next: PerPoint<string>;
  /** The mass that `next` has gained, without the round-off of adding it. */
  gain(node: Index): Real;
  /** Whether they may act on dry ground. */
  readonly isSupplied: Real;
  /** They book the volumes. */
  readonly writes: Write[];
}

/** Sources act after the limiter, in every Euler step: first those that add, then the sinks, and last friction. */
export class Sources {
  /** All that they add, less all that they take. */
  readonly ledger: Ledger | undefined;
  readonly infiltration: Ledger | undefined;
  readonly shortfall: Ledger | undefined;
  private readonly inputs: Inputs;

  constructor(
    private readonly specification: Specification,
    private readonly elements: Elements,
    forcing: Forcing,
    private readonly plan: Plan,
    private readonly epoch: Real,
  ) {
    const { rain, inflows, infiltration, own } = specification.sources;
    const ledgerIf = (isNeeded: unknown, name: string): Ledger | undefined =>
      isNeeded ? new Ledger(name, elements.domain, plan) : undefined;
    this.infiltration = ledgerIf(infiltration !== undefined, "infiltration");
    this.shortfall = ledgerIf(
      inflows.some(({ maybeNegative }) => maybeNegative),
      "shortfall of sinks",
    );
    this.ledger = ledgerIf(rain.length + inflows.length > 0 || own || this.infiltration, "source volume");
    this.inputs = new Inputs(elements, forcing, plan.level);
  }

  apply(state: PerPoint<string>, euler: PerPoint<string>): WithSources {
    const { elements, inputs } = this;
    const { sources, system } = this.specification;
    const { dt, stageTime } = this.plan;
    const mass = system.parts[0];
    const [rain, inflows] = [sources.rain, sources.inflows].map((supplies) =>
      supplies.map((supply) => inputs.supplied(supply)),
    );
    // Where a series dies away, round-off must not turn it into a sink.
    const signed = (rates: readonly Real[], sign: number): Real =>
      total(rates.map((rate) => math`max(${sign} * ${rate}, 0)`));
    const perWidth = (rate: Real, i: Index): Real => math`${rate} / ${elements.ground.at(i).a ?? 1}`;
    const rates = explicitRates(sources, elements, inputs, state, math`${this.epoch} + ${stageTime}`);
    // Water that falls or flows in from the side is at rest.
    if (rain.length > 0) rates.push(() => ({ h: signed(rain, 1) }));
    if (inflows.length > 0) rates.push((i) => ({ h: perWidth(signed(inflows, 1), i) }));
    const added = (i: Index, part: string): Real => {
      const terms = rates.flatMap((rate) => rate(i)[part] ?? []);
      return terms.length > 0 ? math`${dt} * ${total(terms)}` : 0;
    };
    const filled: PerPoint<string> = (i) =>
      mapReals(euler(i), (value, part) => math`${value} + ${added(i, part)}`);

    const soaking = inputs.nodal(sources.infiltration ?? 0, ["infiltration"], "not negative");
    const wanted = (i: Index): Real =>
      this.shortfall ? math`${dt} * ${perWidth(signed(inflows, -1), i)}` : 0;
    const drained: PerPoint<string> =
      this.shortfall || this.infiltration
        ? perPoint(elements.nodes, (i) => withSinks(filled(i), wanted(i), math`${dt} * ${soaking(i)}`))
        : (i) => ({ ...filled(i), drawn: 0, soaked: 0 });
    const gain = (i: Index): Real => math`${added(i, mass)} - ${drained(i).drawn} - ${drained(i).soaked}`;
    const book = (ledger: Ledger | undefined, depth: (node: Index) => Real): Write[] =>
      ledger?.book(
        reduce(elements.nodes, (i) => ({ volume: sumOf(math`${elements.mass(i)} * ${depth(i)}`) })).volume,
      ) ?? [];
    return {
      next: this.withFriction((i) => mapReals(euler(i), (_, part) => drained(i)[part])),
      gain,
      isSupplied: [...rain, ...inflows].reduce(
        (any, rate) => math`${any} || ${rate} != 0`,
        sources.own ? 1 : 0,
      ),
      writes: [
        ...book(this.ledger, gain),
        ...book(this.infiltration, (i) => drained(i).soaked),
        ...book(this.shortfall, (i) => math`${wanted(i)} - ${drained(i).drawn}`),
      ],
    };
  }

  private withFriction(conserved: PerPoint<string>): PerPoint<string> {
    const {
      sources: { friction },
      precision,
    } = this.specification;
    if (!friction) return conserved;
    const coefficient = this.inputs.nodal(friction.field, friction.path, friction.bound);
    return (i) => {
      const water = conserved(i);
      const resistance = friction.resistance(coefficient(i), water.h, this.elements.ground.at(i));
      return slowed(water, resistance, this.plan.dt, filmsIn(precision).isMobile(water.h));
    };
  }

  load(program: Program, space: Space, sampler: Sampler): void {
    for (const ledger of [this.ledger, this.infiltration, this.shortfall]) {
      if (ledger) ledger.accountOf = (element) => (space.part.elements.isOwn(element) ? 0 : -1);
    }
    this.inputs.load(program, space, sampler);
  }
}

/** Sinks take no more than is there, and momentum in proportion. The depths `drawn` and `soaked` say what they took. */
function withSinks(water: Reals, toDraw: Real, toSoak: Real): Reals {
  const drawn = math`min(max(${water.h}, 0), ${toDraw})`;
  const soaked = math`min(max(${water.h} - ${drawn}, 0), ${toSoak})`;
  const h = math`${water.h} - ${drawn} - ${soaked}`;
  const kept = math`${h} < ${water.h} ? ${h} / ${water.h} : 1`;
  return { ...mapDischarges(water, (q) => math`${kept} * ${q}`), h, drawn, soaked };
}
