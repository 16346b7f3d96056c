import type { Frame, Observer, Progress } from "@shoal/dg";
import { Animation } from "./animation.js";
import { FRAMES_ARRAY, putCheckpoint } from "./checkpoints.js";
import { type Run, startOf } from "./run.js";
import { checkSnapshotLimits, Snapshots } from "./snapshots.js";
import { planStart, type Start, type StartMode } from "./starting.js";
import { TimeTables } from "./time-tables.js";

const SECONDS_BETWEEN_CHECKPOINTS = 180;

export interface AdvanceOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Wall time in seconds. */
  readonly clock?: () => number;
}

/** The outputs that grow while a run goes on, and the checkpoints that vouch for them. */
export class Recording {
  /** The time of the checkpoint that the run goes on from. */
  readonly resumedFrom: number | undefined;
  readonly warnings: readonly string[];
  private saved?: { readonly time: number; readonly isFinished: boolean };

  private constructor(
    readonly run: Run,
    private readonly start: Omit<Start, "checkpoint">,
    header: Recording["saved"],
    readonly tables: TimeTables,
    private readonly snapshots?: Snapshots,
    readonly animation?: Animation,
  ) {
    this.saved = header;
    this.resumedFrom = header?.time;
    this.warnings = [...start.marks.warnings, ...start.warnings];
  }

  /** Takes the folder for a run that has not yet stepped. If it cannot, it throws a `CaseError`, and no result is lost. */
  static async open(run: Run, mode: StartMode = "refuse"): Promise<Recording> {
    checkSnapshotLimits(run);
    const { checkpoint, ...start } = await planStart(run, mode);
    const stored = checkpoint?.arrays[FRAMES_ARRAY];
    const frames = await stored?.read(0, stored.length);
    const { outputs } = run.loaded;
    const { marks } = start;
    const snapshots = outputs.snapshots && new Snapshots(run, marks.snapshots);
    await snapshots?.resume();
    for (const name of start.stale) await run.folder.remove(name);
    await snapshots?.start();
    const tables = await TimeTables.open(run, marks.tables);
    const animation = outputs.hasReport ? new Animation(run, marks.animation, frames) : undefined;
    const recording = new Recording(run, start, checkpoint?.header, tables, snapshots, animation);
    // The old checkpoint vouches for a file that has now been started anew.
    if (checkpoint && marks.warnings.length > checkpoint.header.outputs.warnings.length)
      await recording.save(checkpoint.header.isFinished);
    return recording;
  }

  /** Runs the simulation, and rejects as it does. */
  async advance({
    signal,
    onProgress,
    clock = () => performance.now() / 1000,
  }: AdvanceOptions = {}): Promise<void> {
    const { run, tables, snapshots, animation } = this;
    const { loaded, simulation } = run;
    const { outputs, problem } = loaded;
    let dueAt = clock() + SECONDS_BETWEEN_CHECKPOINTS;
    const { observers, ...listeners } = tables.listeners();
    const watch = (every: number | undefined, observe: Observer["observe"]): void => {
      if (every !== undefined) observers.push({ every, observe });
    };
    watch(outputs.snapshots?.every, (frame) => snapshots?.add(frame));
    watch(animation?.every, (frame) => animation?.offer(frame));
    watch(outputs.checkpointEvery, ({ time }) => {
      if (time > startOf(loaded)) dueAt = -Infinity;
    });
    await simulation.run({
      ...listeners,
      observers: sharingFrames(observers),
      signal,
      onProgress: async (progress) => {
        onProgress?.(progress);
        await tables.write();
        if (clock() < dueAt || progress.time >= problem.time.end) return;
        await this.checkpoint(false);
        dueAt = clock() + SECONDS_BETWEEN_CHECKPOINTS;
      },
    });
  }

  /**
   * Saves the run and ends its files, after `advance` has finished, been aborted, or failed with a `SimulationError`.
   * After any other error the files may lag behind the flow, so the last checkpoint must stand.
   */
  async close(isFinished: boolean): Promise<void> {
    await this.checkpoint(isFinished);
    // These come after the checkpoint, so that a run that goes on leaves them out.
    const last = this.run.simulation.frame();
    await this.tables.close(last);
    if (isFinished) await this.snapshots?.add(last);
  }

  private async checkpoint(isFinished: boolean): Promise<void> {
    const { time } = this.run.simulation.frame();
    if (this.saved?.time !== time || (isFinished && !this.saved.isFinished)) await this.save(isFinished);
  }

  private async save(isFinished: boolean): Promise<void> {
    const { simulation, folder } = this.run;
    const { header, arrays } = await simulation.saveLazily();
    const { mark, store } = this.animation?.save() ?? {};
    const { snapshots, warnings } = this.start.marks;
    const outputs = {
      tables: await this.tables.marks(),
      snapshots: this.snapshots?.marks() ?? snapshots,
      animation: mark,
      warnings,
    };
    await putCheckpoint(folder, {
      header: { ...header, isFinished, outputs },
      arrays: store ? { ...arrays, [FRAMES_ARRAY]: store } : arrays,
    });
    this.saved = { time: header.time, isFinished };
  }
}

/** A frame reads the flow once, so observers that are due at one time are shown the same. */
function sharingFrames(observers: readonly Observer[]): Observer[] {
  let last: Frame | undefined;
  return observers.map(({ every, observe }) => ({
    every,
    observe(frame) {
      if (last?.time !== frame.time) last = frame;
      return observe(last);
    },
  }));
}
