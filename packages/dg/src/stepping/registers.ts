import {
  type Domain,
  Field,
  type Index,
  mapReals,
  math,
  type PerPoint,
  perPoint,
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
  "keep",
  "gain",
  "lead",
  "recall",
  "isFirstStage",
  "opensStep",
  "isDue",
  "baseSlot",
  "sourceSlot",
  "targetSlot",
] as const;

export type PlanValues = Reals<(typeof planParts)[number]>;

/**
 * What the coming stage is to do at a level of local steps. Times count from the driver's epoch. A stage `opensStep`
 * if it starts from the state that the clock last accepted.
 */
export type Plan = PlanValues & { readonly level: Real; readonly slots: number; readonly isConvex: boolean };

export const planField = (domain: Domain, levels: number): Field<keyof PlanValues> =>
  new Field("plan", domain, planParts, { slots: levels });

export interface Advance {
  /** From the step's first state to the stage's result. */
  readonly change: PerPoint<string>;
  readonly result: PerPoint<string>;
  /** The writes that end the stage, given the result as it is to be kept. */
  store(result: PerPoint<string>): Write[];
}

/** A quantity that the Runge-Kutta method advances. */
export class Register {
  readonly field: Field;
  private readonly sum: Field;

  constructor(
    name: string,
    domain: Domain,
    components: readonly string[],
    points: number,
    private readonly plan: Plan,
  ) {
    this.field = new Field(name, domain, components, { points, slots: plan.slots });
    this.sum = new Field(`running sum of ${name}`, domain, components, { points });
  }

  /** The values that this stage starts from. */
  source(point: Index = 0): Reals {
    return this.field.at(point, this.plan.sourceSlot);
  }

  /** The stage, given the result of its Euler step. In this form a steady state keeps every bit. */
  advance(euler: PerPoint<string>): Advance {
    const { field, plan } = this;
    const store = (result: PerPoint<string>): Write[] => [write(field, result, { slot: plan.targetSlot })];
    const first = (i: Index): Reals => field.at(i, plan.baseSlot);
    const towards = (i: Index, end: Reals): Reals =>
      mapReals(first(i), (value, name) => math`${plan.share} * (${end[name]} - ${value})`);
    const by = (change: PerPoint<string>): Omit<Advance, "store"> => ({
      change,
      result: (i) => mapReals(change(i), (amount, name) => math`${first(i)[name]} + ${amount}`),
    });
    if (plan.isConvex) return { ...by((i) => towards(i, euler(i))), store };

    const end = perPoint(field.points, euler);
    const k = (i: Index, name: string): Real => math`${end(i)[name]} - ${this.source(i)[name]}`;
    const sum = perPoint(field.points, (i) =>
      // A rejected step may have left anything in the sum.
      mapReals(
        this.sum.at(i),
        (old, name) =>
          math`(${plan.isFirstStage} ? 0 : ${plan.keep} * ${old}) + ${plan.gain} * ${k(i, name)}`,
      ),
    );
    return {
      ...by((i) =>
        mapReals(
          towards(i, end(i)),
          (value, name) => math`${value} + ${plan.lead} * ${k(i, name)} + ${plan.recall} * ${sum(i)[name]}`,
        ),
      ),
      store: (result) => [write(this.sum, sum), ...store(result)],
    };
  }
}
