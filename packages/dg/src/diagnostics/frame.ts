import type { Field } from "@shoal/kernel";
import { sumOfAll } from "../compensated-sum.js";
import type { Frame, Readings, Sites } from "../observing.js";
import type { Parts } from "../parts.js";
import type { NodalState, Place, VolumeBudget } from "../results.js";
import { type Columns, mapColumns } from "../space/space.js";
import type { Ledger } from "../stepping/ledger.js";
import { budgetOf, volumeOf } from "./budget.js";

/** A time within the last step, or at its end. It reads only what it is asked for. */
export class LazyFrame implements Frame {
  private conserved: Promise<Columns> | undefined;
  /** How far the time lies before the end of the step, as a share of it. */
  private readonly back: number;

  constructor(
    private readonly parts: Parts,
    readonly time: number = parts.driver.time,
  ) {
    const { time: now, clock } = parts.driver;
    this.back = time < now && clock.lastStep > 0 ? Math.min(1, (now - time) / clock.lastStep) : 0;
  }

  async read(sites: Sites): Promise<Readings> {
    return this.parts.reader.readings(await this.flow(), sites);
  }

  async state(): Promise<NodalState> {
    const { space, ground, specification } = this.parts;
    const { x, y } = space.coordinates();
    const columns = specification.system.columns({ conserved: await this.flow(), ground });
    return {
      x,
      ...(specification.dimension === 2 && { y }),
      weight: space.weights(),
      ...columns,
    } as NodalState;
  }

  async budget(): Promise<VolumeBudget> {
    const { discretisation, space, ground, specification, description } = this.parts;
    const { boundary, sources } = discretisation;
    const ledgers = [
      boundary?.ledger,
      sources.ledger,
      sources.infiltration,
      boundary?.shortfall,
      sources.shortfall,
    ];
    const [conserved, [entered, added, soaked, ...unmet]] = await Promise.all([
      this.flow(),
      Promise.all(ledgers.map((ledger) => this.booked(ledger))),
    ]);
    const names = space.mesh.boundaryNames;
    return {
      ...budgetOf({
        initial: description.volume,
        final: volumeOf(space, specification.system, { conserved, ground }),
        boundary: sumOfAll(entered),
        sources: sumOfAll(added),
      }),
      boundaries: Object.fromEntries(names.map((name, n) => [name, entered[n] ?? 0])),
      ...(sources.infiltration && { infiltration: sumOfAll(soaked) }),
      ...((boundary?.shortfall || sources.shortfall) && { shortfall: sumOfAll(unmet.flat()) }),
    };
  }

  async discharges(): Promise<number[]> {
    const { sections, ground, program, discretisation, specification } = this.parts;
    const { boundary } = discretisation;
    const [conserved, leaving] = await Promise.all([this.flow(), boundary && program.read(boundary.fluxes)]);
    return sections.discharges(conserved, ground, leaving?.[specification.system.parts[0]]);
  }

  async step(): Promise<{ seconds: number; limitedAt?: Place }> {
    const { driver, space, specification } = this.parts;
    const [{ element, step }, seconds] = [await driver.tightestBound(), driver.clock.wantedStep];
    return step < specification.stepping.duration
      ? { seconds, limitedAt: space.placeOfElement(element) }
      : { seconds };
  }

  private flow(): Promise<Columns> {
    this.conserved ??= this.interpolated(this.parts.discretisation.state.field);
    return this.conserved;
  }

  private async booked(ledger: Ledger | undefined): Promise<number[]> {
    return ledger ? ledger.totals((await this.interpolated(ledger.field)).volume) : [];
  }

  private async interpolated(field: Field): Promise<Columns> {
    const { program, driver } = this.parts;
    const { slot, previousSlot } = driver.clock;
    if (this.back === 0) return program.read(field, { slot });
    const [after, before] = await Promise.all(
      [slot, previousSlot].map((each) => program.read(field, { slot: each })),
    );
    return mapColumns(after, (values, part) =>
      values.map((value, n) => value + this.back * (before[part][n] - value)),
    );
  }
}
