import type { Case } from "@shoal/case";
import {
  type Frame,
  type Observer,
  type Place,
  ProblemError,
  type RunOptions,
  type Simulation,
  SimulationError,
} from "@shoal/dg";
import { type MemoryFolder, memoryFolder } from "@shoal/outputs";
import { checkedErrorNorms, endWarnings, Recording, resultWarnings } from "@shoal/outputs/internal";
import type {
  Ending,
  GaugeReading,
  Ground,
  Listener,
  Look,
  Mark,
  Opened,
  Outlines,
  Status,
} from "../protocol.js";
import { faultOf, guarded } from "./fault.js";
import { outlinesOf } from "./outlines.js";
import { frameInterval, Pacer, sleep } from "./pacer.js";
import { type Located, locate, PlacedGauges } from "./placed-gauges.js";
import { resultFiles } from "./results.js";
import { Sampler } from "./sampler.js";

/** The limiter can be read only between runs, so a run that shows it stops this often. */
const LIMITER_MILLISECONDS = 200;

/** One case on its runtime, as the page drives it. */
export class Session {
  private status: Status = "paused";
  private pace = Infinity;
  private isPaced = false;
  private failure: unknown;
  private ending: Ending | undefined;
  private sampler: Sampler | undefined;
  private readonly placed: PlacedGauges;
  private unsent: { readings: GaugeReading[]; ground?: Ground } = { readings: [] };
  private picturesInFlight = 0;
  private limiter: { blending?: Float64Array; due: number } = { due: 0 };

  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private stop: AbortController | undefined;
  private pacer: Pacer | undefined;
  private recording!: Recording;
  private readonly folder: MemoryFolder = memoryFolder();

  private constructor(
    private readonly loaded: Case,
    private readonly simulation: Simulation,
    readonly opened: Opened,
    private readonly listener: Listener,
  ) {
    this.placed = new PlacedGauges(loaded, simulation);
  }

  static async open(
    loaded: Case,
    simulation: Simulation,
    opened: Opened,
    listener: Listener,
  ): Promise<Session> {
    const session = new Session(loaded, simulation, opened, listener);
    // The recording starts each run, and the session listens in.
    const watched: Simulation = Object.assign(Object.create(simulation), {
      run: (options: RunOptions) => simulation.run(session.listeningTo(options)),
    });
    session.recording = await Recording.open({ loaded, simulation: watched, folder: session.folder });
    return session;
  }

  setRunning(isRunning: boolean): Promise<void> {
    return this.between(async () => {
      if (!this.ending) this.status = isRunning ? "running" : "paused";
      this.pacer = undefined;
      await this.show();
    });
  }

  /** `pace` is in simulated seconds a second. It spaces the pictures even where it does not hold the run back. */
  setPace(pace: number, isPaced: boolean): Promise<void> {
    return this.between(() => {
      [this.pace, this.isPaced, this.pacer] = [pace, isPaced, undefined];
    });
  }

  look(look: Look): Promise<void> {
    return this.between(() => {
      const grids = ({ ground, flow }: Look): string => JSON.stringify([ground, flow]);
      if (this.sampler && grids(this.sampler.look) === grids(look)) this.sampler.look = look;
      else {
        this.sampler = new Sampler(this.recording.run, look);
        this.unsent.ground = this.sampler.ground();
      }
      return this.show();
    });
  }

  outlines(): Outlines {
    return outlinesOf(this.loaded);
  }

  locate(place: Place, resolution: number): Located | undefined {
    return locate(this.loaded, this.simulation, place, resolution);
  }

  addGauge(mark: Mark): Promise<void> {
    return this.between(async () => {
      this.placed.add(mark);
      this.unsent.readings.push(...(await this.placed.read(this.simulation.frame(), [mark])));
      await this.show();
    });
  }

  removeGauge(name: string): Promise<void> {
    return this.between(() => this.placed.remove(name));
  }

  /** The files of the run so far. Maps, pictures and the report take a while, and are made only if `isWhole`. */
  results(isWhole: boolean): Promise<Map<string, Uint8Array>> {
    const { recording, folder, placed, opened } = this;
    return this.between(() =>
      resultFiles({ recording, folder, placed, opened, ending: this.ending, failure: this.failure }, isWhole),
    );
  }

  dispose(): Promise<void> {
    return this.between(() => {
      this.status = "paused";
      return this.simulation.dispose();
    });
  }

  /** Stops the run after a whole step, which changes no result, does the work, and lets the run go on. */
  private between<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.stop?.abort();
    this.waiting++;
    const done = this.queue.then(work);
    const carryOn = async (): Promise<void> => {
      if (--this.waiting === 0 && this.status === "running") await this.advance();
    };
    this.queue = done.then(carryOn, carryOn);
    return guarded(done);
  }

  private async advance(): Promise<void> {
    const { simulation, recording } = this;
    this.stop = new AbortController();
    const { signal } = this.stop;
    this.pacer ??= new Pacer(simulation.frame().time, this.isPaced ? this.pace : Infinity);
    try {
      await recording.advance({ signal });
      await recording.close(true);
      const summary = await simulation.summary();
      const error = await checkedErrorNorms(recording.run);
      const warnings = [...endWarnings(summary, true), ...resultWarnings(recording.run, summary)];
      this.ending = { isSteady: summary.steady?.reached, error, warnings };
      this.status = "finished";
      await this.show();
    } catch (error) {
      if (error !== signal.reason) await this.fail(error);
    }
  }

  private async fail(error: unknown): Promise<void> {
    this.failure = error instanceof ProblemError ? this.loaded.locate(error) : error;
    this.ending = { fault: faultOf(this.failure), warnings: [] };
    this.status = "failed";
    const { status, ending } = this;
    // After any other error, such as a lost GPU, there may be no flow to read.
    if (error instanceof SimulationError) await this.show();
    else this.listener({ status, ending, time: this.simulation.frame().time, readings: [] });
  }

  private listeningTo(options: RunOptions): RunOptions {
    const { opened, placed, simulation } = this;
    const pictures: Observer = {
      every: frameInterval(Math.min(this.pace, opened.end - opened.start)),
      observe: async (frame) => {
        if (options.signal?.aborted) return;
        await this.pacer?.reach(frame.time);
        await this.offer(frame);
      },
    };
    const gauges: Observer = {
      every: opened.gaugeEvery,
      observe: async (frame) => void this.unsent.readings.push(...(await placed.record(frame))),
    };
    let before = simulation.frame().time;
    return {
      ...options,
      observers: [...(options.observers ?? []), ...(placed.isEmpty ? [] : [gauges]), pictures],
      onGauges: (row) => {
        options.onGauges?.(row);
        for (const [n, { name }] of opened.gauges.entries())
          this.unsent.readings.push({ name, time: row.time, values: row.readings[n] });
      },
      onProgress: async (progress, repeatable) => {
        await options.onProgress?.(progress, repeatable);
        // A slow run is shown between its appointments too.
        const [last, next] = [before, progress.time].map((time) => Math.floor(time / pictures.every));
        before = progress.time;
        if (last === next && !options.signal?.aborted) await this.offer(simulation.frame());
      },
    };
  }

  private async offer(frame: Frame): Promise<void> {
    if (!this.pacer?.isPictureDue) return;
    if (this.sampler?.look.hasLimiter && performance.now() > this.limiter.due) {
      this.limiter.due = Infinity;
      this.between(() => this.readLimiter()).catch((error) => this.fail(error));
    }
    // Lets the page's word through that it has drawn the last one.
    if (this.picturesInFlight > 1) await sleep();
    if (this.picturesInFlight < 2) await this.pacer.picture(frame.time, () => this.send(frame));
  }

  private async readLimiter(): Promise<void> {
    const isWanted = this.sampler?.look.hasLimiter && this.status !== "failed";
    const blending = isWanted ? await this.simulation.blending() : undefined;
    this.limiter = { blending, due: performance.now() + LIMITER_MILLISECONDS };
  }

  /** Between runs. */
  private async show(): Promise<void> {
    await this.readLimiter();
    await this.send(this.simulation.frame());
  }

  private async send(frame: Frame): Promise<void> {
    const [read, { grossError: volumeError }] = [await this.sampler?.flow(frame), await frame.budget()];
    const flow = read && { ...read, blending: this.limiter.blending };
    const { status, ending, unsent } = this;
    this.unsent = { readings: [] };
    this.picturesInFlight++;
    const update = { status, ending, time: frame.time, rate: this.pacer?.rate, volumeError, flow };
    this.listener({ ...update, ...unsent }).finally(() => this.picturesInFlight--);
  }
}
