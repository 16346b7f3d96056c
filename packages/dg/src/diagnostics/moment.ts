import type { Field, Span } from "@shoal/kernel";
import type { Assembly } from "../assembly.js";
import { exactSum } from "../exact-sum.js";
import type { VolumeBudget } from "../results.js";
import { type Columns, mapColumns } from "../space/space.js";
import { budgetOf, volumeOf } from "./budget.js";

/** A rank's flow at a time within the last step, or at its end. It reads only what it is asked for. */
export class Moment {
  private conserved: Promise<Columns> | undefined;
  /** How far the time lies before the end of the step, as a share of it. */
  private readonly back: number;

  constructor(
    private readonly assembly: Assembly,
    readonly time: number,
  ) {
    const { time: now, clock } = assembly.driver;
    this.back = time < now && clock.lastStep > 0 ? Math.min(1, (now - time) / clock.lastStep) : 0;
  }

  flow(): Promise<Columns> {
    this.conserved ??= this.interpolated(this.assembly.discretisation.state.field);
    return this.conserved;
  }

  async budget(): Promise<VolumeBudget> {
    const { discretisation, space, ground, specification, description } = this.assembly;
    const { boundary, sources } = discretisation;
    const ledgers = [
      boundary?.ledger,
      sources.ledger,
      sources.infiltration,
      boundary?.shortfall,
      sources.shortfall,
    ];
    const [conserved, booked] = await Promise.all([
      this.flow(),
      Promise.all(ledgers.map((ledger) => ledger && this.interpolated(ledger.field))),
    ]);
    const [entered, added, soaked, ...unmet] = booked.map(
      (columns, n) => (columns && ledgers[n]?.totals(columns.volume, space.part.crew)) ?? [],
    );
    const names = space.mesh.boundaryNames;
    return {
      ...budgetOf({
        initial: description.volume,
        final: volumeOf(space, specification.system, { conserved, ground }),
        boundary: exactSum(entered).value,
        sources: exactSum(added).value,
        ...(sources.infiltration && { infiltration: exactSum(soaked).value }),
      }),
      boundaries: Object.fromEntries(names.map((name, n) => [name, entered[n] ?? 0])),
      ...((boundary?.shortfall || sources.shortfall) && { shortfall: exactSum(unmet.flat()).value }),
    };
  }

  async discharges(): Promise<number[]> {
    const { sections, ground, program, discretisation, specification } = this.assembly;
    const { boundary } = discretisation;
    const leaving = boundary && (await program.read(boundary.fluxes));
    const read = (span: Span): Promise<Columns> => this.interpolated(discretisation.state.field, span);
    return sections.discharges(read, ground, leaving?.[specification.system.parts[0]]);
  }

  private async interpolated(field: Field, span?: Span): Promise<Columns> {
    const { program, driver } = this.assembly;
    const { slot, previousSlot } = driver.clock;
    if (this.back === 0) return program.read(field, { ...span, slot });
    const [after, before] = await Promise.all(
      [slot, previousSlot].map((each) => program.read(field, { ...span, slot: each })),
    );
    return mapColumns(after, (values, part) => {
      const earlier = before[part];
      for (let n = 0; n < values.length; n++) values[n] += this.back * (earlier[n] - values[n]);
      return values;
    });
  }
}
