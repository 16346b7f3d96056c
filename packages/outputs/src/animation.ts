import type { Frame, Sites } from "@shoal/dg";
import { cellCentres, chooseGrids, encodeFrame, FRAME_COUNT, type Grid } from "@shoal/report";
import { roundInterval } from "./intervals.js";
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
const CELL_COST = 8;
/** Of the time loop. */
const FRAMES_SHARE = 0.03;

export function reportGrids({ loaded: { extent, equations }, simulation }: Run): {
  maps: Grid;
  frames: Grid;
} {
  const { nodes, expectedSteps } = simulation.describe();
  const affordable = (FRAMES_SHARE * nodes * expectedSteps) / (FRAME_COUNT * CELL_COST);
  return chooseGrids(equations === "shallow-water" ? extent : { x: extent.x }, nodes, affordable);
}

export function sitesOf({ simulation }: Run, grid: Grid): Sites {
  const { x, y } = cellCentres(grid);
  return simulation.sitesAt(x, y);
}

/** The frames of the report. When there are too many, every other one goes, so they stay few and evenly spaced. */
export class Animation {
  /** The interval at which `offer` is to be called. */
  readonly every: number;
  private spacing: number;
  private stills: Still[] = [];
  private readonly grid: Grid;
  private readonly sites: Sites;

  constructor(
    private readonly run: Run,
    mark?: AnimationMark,
    store: Float64Array = new Float64Array(),
  ) {
    this.every = roundInterval(run, FRAME_COUNT - 1);
    this.spacing = Math.max(this.every, mark?.spacing ?? 0);
    this.grid = reportGrids(run).frames;
    this.sites = sitesOf(run, this.grid);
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
    return {
      time,
      bytes: encodeFrame(this.run.loaded.equations, this.grid, time, await frame.read(this.sites)),
    };
  }
}
