import type { Assembly } from "./assembly.js";
import { errorNorms } from "./diagnostics/error-norms.js";
import { WholeFrame } from "./diagnostics/frame.js";
import { locatedAt, locatedInElements } from "./diagnostics/sites.js";
import { explain } from "./failure.js";
import { checkKeys } from "./keys.js";
import type { ElementRange, Frame, LongArray, Maps, SavedRun, Sites } from "./observing.js";
import { joined } from "./parallel/holding.js";
import type { Ranks } from "./parallel/ranks.js";
import type { View } from "./parallel/share.js";
import type {
  Description,
  Diagnostics,
  ErrorNorms,
  ExactSolution,
  FloodMap,
  NodalRates,
  NodalState,
  Reading,
  RunOptions,
  Snapshot,
  Summary,
} from "./results.js";
import { restore, save } from "./saving/checkpoint.js";
import type { Simulation } from "./simulation.js";
import { rowOf } from "./space/space.js";
import { TimeLoop } from "./time-loop.js";

const runKeys: (keyof RunOptions)[] = ["onProgress", "onGauges", "onDiagnostics", "observers", "signal"];

export class LoadedSimulation implements Simulation {
  private isRunning = false;
  private readonly loop: TimeLoop;
  private readonly assembly: Assembly;

  constructor(
    private readonly ranks: Ranks,
    private readonly initialEntropy: number,
  ) {
    this.assembly = ranks.assembly;
    this.loop = new TimeLoop(ranks);
  }

  describe(): Description {
    return this.assembly.description;
  }

  async run(options: RunOptions = {}): Promise<void> {
    if (this.isRunning) throw new Error("The simulation is already running.");
    checkKeys(["run"], options, runKeys);
    const { driver, whole, specification } = this.assembly;
    const { remote } = this.ranks;
    this.isRunning = true;
    let last: { element: number; step: number } | undefined;
    try {
      await this.loop.run(options);
    } finally {
      this.isRunning = false;
      last = driver.clock.failed && !driver.clock.finished ? await remote.all("tightestBound") : undefined;
      await remote.all("settle");
    }
    if (!last) return;
    const { step: safeStep } = await remote.all("tightestBound");
    throw explain(
      { time: driver.time, place: whole.placeOfElement(last.element), bound: last.step, safeStep },
      specification,
    );
  }

  async save(): Promise<SavedRun<Float64Array>> {
    const { header, arrays: lazy } = await this.saveLazily();
    const arrays: Record<string, Float64Array> = {};
    for (const [name, array] of Object.entries(lazy)) arrays[name] = await array.read(0, array.length);
    return { header, arrays };
  }

  async saveLazily(): Promise<SavedRun<LongArray>> {
    return save(this.ranks, this.loop);
  }

  async restore(saved: SavedRun): Promise<void> {
    if (this.loop.hasReported) throw new Error("Only a simulation that has not run can be restored.");
    await restore(this.ranks, this.loop, saved);
  }

  private refuseWhileRunning(what: string): void {
    if (this.isRunning) throw new Error(`${what} can be taken before and after a run, but not during it.`);
  }

  async diagnostics(): Promise<Diagnostics> {
    this.refuseWhileRunning("Diagnostics");
    return this.ranks.remote.all("diagnostics");
  }

  async summary(): Promise<Summary> {
    this.refuseWhileRunning("A summary");
    const { driver, whole, runtime } = this.assembly;
    const { progress, milliseconds, isSteady } = this.loop;
    const {
      own: { watch },
      remote,
      count,
    } = this.ranks;
    return {
      ...progress,
      elements: whole.elements,
      nodes: whole.nodes,
      backend: runtime.backend,
      precision: runtime.precision,
      threads: runtime.threads,
      ranks: count,
      loopSeconds: milliseconds / 1e3,
      nsPerNodeStage: (1e6 * milliseconds) / (whole.nodes * Math.max(1, driver.count("stages"))),
      ...(await remote.all("extremes")),
      volume: await this.frame().budget(),
      entropy: { initial: this.initialEntropy, final: (await this.diagnostics()).entropy },
      ...(watch && { steady: { reached: isSteady, change: watch.change } }),
    };
  }

  frame(): Frame {
    return new WholeFrame(this.ranks);
  }

  state(range?: ElementRange): Promise<NodalState> {
    return this.frame().state(range);
  }

  async snapshot(): Promise<Snapshot> {
    const view = await this.ranks.view("flow", this.assembly.driver.time);
    return (x, y = 0) => this.atPoint(x, y, view) as Reading | undefined;
  }

  sitesAt(x: ArrayLike<number>, y?: ArrayLike<number>): Sites {
    return this.ranks.withBeds(locatedAt(this.assembly.whole, x, y));
  }

  sitesInElements(r: ArrayLike<number>, s?: ArrayLike<number>, range?: ElementRange): Sites {
    return this.ranks.withBeds(locatedInElements(this.assembly.whole, r, s, this.ranks.checked(range)));
  }

  async rates(): Promise<NodalRates> {
    this.refuseWhileRunning("Rates");
    return (await this.ranks.nodal("rates", this.assembly.driver.time)) as NodalRates;
  }

  async blending(): Promise<Float64Array> {
    this.refuseWhileRunning("Blending factors");
    return joined(await this.ranks.remote.each("blending"), 1, 0);
  }

  async errorNorms(exact: ExactSolution): Promise<ErrorNorms> {
    const {
      whole,
      specification,
      driver: { time },
    } = this.assembly;
    return errorNorms(
      whole,
      specification.system,
      (range) => this.ranks.nodal("conserved", time, range),
      exact,
      time,
    );
  }

  async greatestDepths(): Promise<(sites: Sites) => { depth: Float64Array }> {
    if (!this.assembly.ground.b) throw new Error("A nozzle has no flood map.");
    const view = await this.ranks.view("flood", this.assembly.driver.time);
    return (sites) => ({ depth: view(sites).depth });
  }

  async floodMap(): Promise<FloodMap> {
    const view = await this.greatestDepths();
    return (x, y) =>
      this.atPoint(x, y, (sites) => ({ bed: sites.bed, ...view(sites) })) as ReturnType<FloodMap>;
  }

  async maps(): Promise<(sites: Sites) => Maps> {
    if (!this.assembly.discretisation.extremes.peaks)
      throw new Error("Maps are tracked only for a problem that has `maps`.");
    return (await this.ranks.view("maps", this.assembly.driver.time)) as (sites: Sites) => Maps;
  }

  dispose(): Promise<void> {
    return this.ranks.remote.close("dispose");
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }

  private atPoint(x: number, y: number, view: View): Record<string, number> | undefined {
    const sites = this.sitesAt([x], [y]);
    return sites.element[0] < 0 ? undefined : rowOf(view(sites), 0);
  }
}
