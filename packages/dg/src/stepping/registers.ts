import {
  type Domain,
  Field,
  type Index,
  mapReals,
  math,
  type Real,
  type Reals,
  type Write,
  write,
} from "@shoal/kernel";

const planParts = [
  "time",
  "dt",
  "stageTime",
  "share",
  "isFirstStage",
  "baseSlot",
  "sourceSlot",
  "targetSlot",
] as const;

/** What the coming stage is to do. Times count from the driver's epoch. */
export type Plan = Reals<(typeof planParts)[number]>;

export const planField = (domain: Domain): Field<keyof Plan> => new Field("plan", domain, planParts);

/** A step's first state is kept for a retry, and a stage cannot write where its neighbours still read. */
export const slotCount = 3;

/** A quantity that the Runge-Kutta method advances. */
export class Register<Name extends string = string> {
  readonly field: Field<Name>;

  constructor(
    name: string,
    domain: Domain,
    components: readonly Name[],
    points: number,
    private readonly plan: Plan,
  ) {
    this.field = new Field(name, domain, components, { points, slots: slotCount });
  }

  /** The values that this stage starts from. */
  source(point: Index = 0): Reals<Name> {
    return this.field.at(point, this.plan.sourceSlot);
  }

  /** The stage's result, given that of its Euler step. In this form a steady state keeps every bit. */
  combined(point: Index, euler: Reals<Name>): Reals<Name> {
    const base = this.field.at(point, this.plan.baseSlot);
    return mapReals(base, (first, name) => math`${first} + ${this.plan.share} * (${euler[name]} - ${first})`);
  }

  store(result: (point: Index) => Reals<Name>): Write {
    return write(this.field, result, { slot: this.plan.targetSlot });
  }
}

/** A volume that has entered each item. It is advanced along with the water, so the budget closes to round-off. */
export class Ledger {
  readonly field: Field<"volume">;
  private readonly register: Register<"volume">;

  constructor(
    name: string,
    domain: Domain,
    private readonly plan: Plan,
  ) {
    this.register = new Register(name, domain, ["volume"], 1, plan);
    this.field = this.register.field;
  }

  book(inflowRate: Real): Write {
    const euler = { volume: math`${this.register.source().volume} + ${this.plan.dt} * ${inflowRate}` };
    return this.register.store(() => this.register.combined(0, euler));
  }
}
