import { recordOf } from "@shoal/kernel/internal";
import type { Assembly } from "../assembly.js";
import type { PartialRow } from "../diagnostics/gauges.js";
import { Moment } from "../diagnostics/moment.js";
import type { Located } from "../diagnostics/sites.js";
import { SteadyWatch } from "../diagnostics/steady.js";
import { measure, trialStep } from "../diagnostics/trial.js";
import type { ElementRange, Sites } from "../observing.js";
import type { Diagnostics, Summary, VolumeBudget } from "../results.js";
import { type Carried, carriedArrays } from "../saving/carried.js";
import { type Columns, mapColumns } from "../space/space.js";
import { dryDepth } from "../systems/films.js";
import type { Piece } from "./holding.js";

export type ViewKind = "flow" | "flood" | "maps";
export type NodalKind = "state" | "conserved" | "rates";
/** Reads values at any sites. */
export type View = (sites: Sites) => Columns;

/** The views that a rank keeps for rank 0. */
const mostViews = 4;

/**
 * One rank's share of a simulation, or all of it where there is one process. Rank 0 calls each method on every rank,
 * and elements are numbered as in the whole mesh.
 */
export class Share {
  readonly watch: SteadyWatch | undefined;
  private latest: Moment | undefined;
  private readonly views = new Map<number, View>();
  private viewCount = 0;

  constructor(readonly assembly: Assembly) {
    const { specification, space, whole, discretisation } = assembly;
    const { steady } = specification.stepping;
    this.watch = steady
      ? new SteadyWatch(steady, specification.system, space, whole.shape, discretisation.forcing.series)
      : undefined;
  }

  /** Runs up to `stages` stages, and stops after the first step that reaches `pause` or fills the gauges' recorder. */
  async advance(pause: number, stages: number): Promise<void> {
    const { driver, gauges, program } = this.assembly;
    this.latest = undefined;
    await driver.renewEpoch();
    const full = gauges?.arm(program, driver) ?? Infinity;
    await driver.advance(Math.min(pause, full), stages, gauges ? [gauges.recorder.kernel] : []);
  }

  /** Brings the extremes and the step bounds up to the accepted state. */
  async settle(): Promise<void> {
    await this.assembly.driver.tryStep();
  }

  async gaugeRows(): Promise<PartialRow[]> {
    const { gauges, program, driver, reader } = this.assembly;
    return (await gauges?.rows(program, driver, reader)) ?? [];
  }

  async isSteady(): Promise<boolean> {
    const { time } = this.assembly.driver;
    const conserved = await this.at(time).flow();
    return this.watch?.isSteady(time, conserved, (await measure(this.assembly)).fastest) ?? false;
  }

  async diagnostics(): Promise<Diagnostics> {
    return (await measure(this.assembly)).diagnostics;
  }

  tightestBound(): Promise<{ element: number; step: number }> {
    return this.assembly.driver.tightestBound();
  }

  extremes(): Promise<Pick<Summary, "minDepth" | "maxDepth" | "maxSpeed" | "minPressure">> {
    const { discretisation, program, space } = this.assembly;
    return discretisation.extremes.overall(program, space);
  }

  budget(time: number): Promise<VolumeBudget> {
    return this.at(time).budget();
  }

  discharges(time: number): Promise<number[]> {
    return this.at(time).discharges();
  }

  /** At the nodes of this rank's elements in a range. */
  async nodal(kind: NodalKind, time: number, { first, count }: ElementRange): Promise<Record<string, Piece>> {
    const { space, ground, specification } = this.assembly;
    const {
      nodesPerElement: points,
      part: { elements },
    } = space;
    const [from, to] = [elements.from(first), elements.from(first + count)];
    const inRange = (columns: Columns): Columns =>
      mapColumns(columns, (values) => values.slice(from * points, to * points));
    const values = inRange(await (kind === "rates" ? this.rates() : this.at(time).flow()));
    const columns =
      kind === "state"
        ? specification.system.columns({ conserved: values, ground: inRange(ground) })
        : values;
    return mapColumns(columns, (column) => elements.piece(column, points, from));
  }

  async blending(): Promise<Piece> {
    const { program, discretisation, driver, space } = this.assembly;
    const { h } = await this.at(driver.time).flow();
    await trialStep(this.assembly);
    const { theta } = await program.read(discretisation.blending);
    const isDry = (element: number): boolean =>
      h && space.within(h, element).every((depth) => depth < dryDepth);
    return space.part.elements.piece(
      theta.map((share, element) => (isDry(element) ? Number.NaN : share)),
      1,
      0,
    );
  }

  beds(sites: Located): Columns {
    return { bed: this.assembly.reader.beds(this.onPart(sites)) };
  }

  async view(kind: ViewKind, time: number): Promise<View> {
    const {
      reader,
      discretisation: { extremes },
      program,
      specification,
    } = this.assembly;
    if (kind === "flow") {
      const conserved = await this.at(time).flow();
      return (sites) => reader.readings(conserved, sites);
    }
    const depths = await extremes.greatestDepths(program);
    if (kind === "flood" || !extremes.peaks) return (sites) => reader.floodDepths(depths, sites);
    const { wetDepth } = extremes.peaks;
    const peaks = await extremes.peaks.read(program, depths, time - specification.stepping.start);
    return (sites) => reader.maps(depths, peaks, wetDepth, sites);
  }

  /** A function cannot be sent, so it is kept under a number. */
  async keepView(kind: ViewKind, time: number): Promise<number> {
    this.views.delete(this.viewCount - mostViews);
    this.views.set(this.viewCount, await this.view(kind, time));
    return this.viewCount++;
  }

  hasView(number: number): boolean {
    return this.views.has(number);
  }

  look(number: number, sites: Sites): Columns {
    return (this.views.get(number) as View)(this.onPart(sites));
  }

  carried(): Map<string, Carried> {
    return carriedArrays(this.assembly, this.watch);
  }

  async readCarried(name: string, first: number, end: number): Promise<Piece> {
    const { holding, points, read } = this.carried().get(name) as Carried;
    const firstItem = holding.from(first);
    return holding.piece(await read(firstItem, holding.from(end) - firstItem), points, firstItem);
  }

  beginRestoring({ watchedAt, change }: Readonly<Record<string, number>>): void {
    const {
      watch,
      assembly: { specification, space },
    } = this;
    if (!watch || watchedAt === undefined) return;
    watch.last = {
      time: watchedAt,
      conserved: recordOf(specification.system.parts, () => new Float64Array(space.nodes)),
    };
    watch.change = change;
  }

  writeCarried(name: string, first: number, values: Float64Array): void {
    const { holding, points, write } = this.carried().get(name) as Carried;
    const held = holding.pick(values, points, first);
    write(held.firstItem, held.values);
  }

  /** `closed` has the accounts of each ledger. */
  async finishRestoring(
    numbers: Readonly<Record<string, number>>,
    closed: readonly Float64Array[],
  ): Promise<void> {
    const { program, discretisation, driver, gauges } = this.assembly;
    this.latest = undefined;
    discretisation.local?.dryLand.wake(program);
    for (const [n, ledger] of discretisation.ledgers.entries()) ledger.closed = closed[n];
    await driver.resume(numbers);
    if (numbers.hasReported) gauges?.skipReached(program, driver);
    await this.settle();
  }

  dispose(): Promise<void> {
    return this.assembly.program.dispose();
  }

  private at(time: number): Moment {
    if (this.latest?.time !== time) this.latest = new Moment(this.assembly, time);
    return this.latest;
  }

  private async rates(): Promise<Columns> {
    const { program, discretisation, driver } = this.assembly;
    const before = await this.at(driver.time).flow();
    const { dt, slot } = await trialStep(this.assembly);
    const after = await program.read(discretisation.state.field, { slot });
    return mapColumns(after, (values, part) => values.map((value, n) => (value - before[part][n]) / dt));
  }

  private onPart<Some extends Located>(sites: Some): Some {
    const { crew, elements } = this.assembly.space.part;
    return crew.team ? { ...sites, element: sites.element.map((element) => elements.from(element)) } : sites;
  }
}
