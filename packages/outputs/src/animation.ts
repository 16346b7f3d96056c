import type { Frame, Sites } from "@shoal/dg";
import { encodeFrame, type Grid } from "@shoal/report";
import { FRAME_COUNT } from "@shoal/report/internal";
import { affordableLooks, likelySteps, roundInterval } from "./intervals.js";
import { sitesOf, viewGrids } from "./overview.js";
import { gathered } from "./pieces.js";
import type { Run } from "./run.js";

/** With the frames' bytes, one after another, it is all that an animation carries. */
export interface AnimationMark {
  readonly spacing: number;
  readonly frames: readonly { readonly time: number; readonly length: number }[];
}

interface Still {
  readonly time: number;
  readonly bytes: Uint8Array;
}

/** Reading a cell of a frame takes about as long as this many steps of a node. */
const CELL_COST = 20;
/** Of the time loop, for the cells. */
const FRAMES_SHARE = 0.02;

function frameGrid(run: Run, frames: number): Grid {
  const { nodes, area } = run.simulation.describe();
  const { x, y } = run.loaded.extent;
  const affordable = (FRAMES_SHARE * nodes * likelySteps(run)) / (frames * CELL_COST);
  // Cells outside the mesh cost nothing.
  return viewGrids(run, (affordable * (x[1] - x[0]) * (y[1] - y[0])) / area).frames;
}

/** The frames of the report. When there are too many, every other one goes, so they stay few and evenly spaced. */
export class Animation {
  /** The interval at which `offer` is to be called. */
  readonly every: number;
  private spacing: number;
  private stills: Still[] = [];
  private readonly grid: Grid;
  private readonly sites: readonly Sites[];

  constructor(
    private readonly run: Run,
    mark?: AnimationMark,
    store: Float64Array = new Float64Array(),
  ) {
    const count = affordableLooks(run, FRAME_COUNT - 1);
    this.every = roundInterval(run, count);
    this.spacing = Math.max(this.every, mark?.spacing ?? 0);
    this.grid = frameGrid(run, count);
    this.sites = [...sitesOf(run, this.grid)];
    let at = store.byteOffset;
    for (const { time, length } of mark?.frames ?? []) {
      this.stills.push({ time, bytes: new Uint8Array(store.buffer, at, length) });
      at += length;
    }
    this.thin();
  }

  async offer(frame: Frame): Promise<void> {
    if (!this.isDue(frame.time, this.stills.at(-1))) return;
    this.stills.push(await this.take(frame));
    if (this.stills.length <= FRAME_COUNT) return;
    this.spacing *= 2;
    this.thin();
  }

  /** All frames, ending with the given one. */
  async until(last: Frame): Promise<Uint8Array[]> {
    const earlier = this.stills.filter(({ time }) => time < last.time).slice(0, FRAME_COUNT - 1);
    return [...earlier, await this.take(last)].map(({ bytes }) => bytes);
  }

  save(): { mark: AnimationMark; store: Float64Array } {
    const frames = this.stills.map(({ time, bytes }) => ({ time, length: bytes.length }));
    const store = new Float64Array(Math.ceil(frames.reduce((sum, { length }) => sum + length, 0) / 8));
    let at = 0;
    for (const { bytes } of this.stills) {
      new Uint8Array(store.buffer).set(bytes, at);
      at += bytes.length;
    }
    return { mark: { spacing: this.spacing, frames }, store };
  }

  private isDue(time: number, last?: Still): boolean {
    return !last || time - last.time > this.spacing - this.every / 2;
  }

  private thin(): void {
    const kept: Still[] = [];
    for (const still of this.stills) if (this.isDue(still.time, kept.at(-1))) kept.push(still);
    this.stills = kept;
  }

  private async take(frame: Frame): Promise<Still> {
    const { time } = frame;
    const readings = await gathered(this.sites, (sites) => frame.read(sites));
    return { time, bytes: encodeFrame(this.run.loaded.equations, this.grid, time, readings) };
  }
}
