import type { ElementRange, Frame, Readings, Sites } from "../observing.js";
import type { Ranks } from "../parallel/ranks.js";
import type { NodalState, Place, VolumeBudget } from "../results.js";

/** The flow of the whole mesh at one time. */
export class WholeFrame implements Frame {
  constructor(
    private readonly ranks: Ranks,
    readonly time: number = ranks.assembly.driver.time,
  ) {}

  async read(sites: Sites): Promise<Readings> {
    return (await this.ranks.view("flow", this.time))(sites) as Readings;
  }

  async state(range?: ElementRange): Promise<NodalState> {
    return (await this.ranks.nodal("state", this.time, range)) as NodalState;
  }

  budget(): Promise<VolumeBudget> {
    return this.ranks.remote.all("budget", this.time);
  }

  discharges(): Promise<number[]> {
    return this.ranks.remote.all("discharges", this.time);
  }

  async step(): Promise<{ seconds: number; limitedAt?: Place }> {
    const { driver, whole, specification } = this.ranks.assembly;
    const [{ element, step }, seconds] = [
      await this.ranks.remote.all("tightestBound"),
      driver.clock.wantedStep,
    ];
    return step < specification.stepping.duration
      ? { seconds, limitedAt: whole.placeOfElement(element) }
      : { seconds };
  }
}
