import { type Domain, type Field, math, type Program, type Real, type Write } from "@shoal/kernel";
import { ExactSum } from "../exact-sum.js";
import type { Crew } from "../parallel/crew.js";
import { type Plan, Register } from "./registers.js";

/**
 * A volume that has entered each item. It is advanced along with the water, so the budget closes to round-off. Each
 * epoch's volumes are moved into accounts on the host, in f64.
 */
export class Ledger {
  readonly field: Field;
  /** For each account, the volume of the epochs before this one. */
  closed: Float64Array;
  /** The account of each item, where there are several, or −1 if the item is another rank's. */
  accountOf: (item: number) => number = () => 0;
  private readonly register: Register;

  constructor(name: string, domain: Domain, plan: Plan, accounts = 1) {
    this.register = new Register(name, domain, ["volume"], 1, plan);
    this.field = this.register.field;
    this.closed = new Float64Array(accounts);
  }

  /** Given the volume of an Euler step. */
  book(volume: Real): Write[] {
    const { result, store } = this.register.advance(() => ({
      volume: math`${this.register.source().volume} + ${volume}`,
    }));
    return store(result);
  }

  /** Each account's volume since the start, given the items' volumes in this epoch. */
  totals(volumes: Float64Array, crew: Crew): number[] {
    const sums = Array.from(this.closed, () => new ExactSum());
    for (let item = 0; item < volumes.length; item++) {
      if (volumes[item] !== 0) sums[this.accountOf(item)]?.add(volumes[item]);
    }
    return crew.sums(sums).map((sum, account) => this.closed[account] + sum);
  }

  /** Moves this epoch's volumes, as they were read from the slot, into the accounts. */
  close(program: Program, slot: number, volumes: Float64Array, crew: Crew): void {
    this.closed = Float64Array.from(this.totals(volumes, crew));
    program.write(this.field, { volume: new Float64Array(volumes.length) }, { slot });
  }
}
