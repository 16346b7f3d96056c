import type { Grid } from "./grids.js";
import { evenly, MOST } from "./limits.js";
import { describe, pack, toBase64 } from "./packing.js";
import { type Equations, FRAMED } from "./quantities.js";
import type { Values } from "./report.js";

/** The frames that a page shows: the start and 60 intervals. More are thinned evenly. */
export const FRAME_COUNT: number = MOST.frames;

export type FrameFields<Kind extends Equations = Equations> = {
  [Each in Kind]: Readonly<Record<(typeof FRAMED)[Each][number], Values>>;
}[Kind];

/**
 * One frame of the animation as bytes, which may be stored and handed to `renderReport` by another process.
 * Ground is dry where the depth is NaN or 0.
 * @throws RangeError if the grid is finer than that of `chooseGrids`, or a field does not fit it.
 */
export function encodeFrame<Kind extends Equations>(
  equations: Kind,
  grid: Grid,
  time: number,
  given: FrameFields<Kind>,
): Uint8Array {
  const named: Readonly<Record<string, Values>> = given;
  const isPlane = equations === "shallow-water";
  checkGrid(grid, frameCells(equations));
  for (const name of FRAMED[equations]) checkField(name, named[name], grid);
  const fields = FRAMED[equations].map((name) => ({
    values: equations === "nozzle" ? named[name] : whereWet(named[name], named.depth),
    isRooted: name === "depth",
  }));
  return pack({ ...grid, time, fields }, isPlane ? 12 : 16);
}

export function embedFrames(equations: Equations, frames: readonly Uint8Array[]): string[] {
  return evenly(frames, FRAME_COUNT).map((frame) => {
    const found = describe(frame);
    checkGrid(found, frameCells(equations));
    if (found.fieldCount !== FRAMED[equations].length) {
      throw new RangeError(`The frame at ${found.time} s was not encoded for ${equations}.`);
    }
    return toBase64(frame);
  });
}

function frameCells(equations: Equations): number {
  return equations === "shallow-water" ? MOST.frameCells : MOST.profilePoints;
}

export function whereWet(values: Values, depth: Values): Float64Array {
  const wet = new Float64Array(values);
  for (let at = 0; at < wet.length; at++) if (!(depth[at] > 0)) wet[at] = NaN;
  return wet;
}

export function checkGrid({ columns, rows }: Omit<Grid, "extent">, most: number): void {
  if (columns * rows <= most) return;
  throw new RangeError(`A grid of ${columns} by ${rows} has over ${most} cells. Take it from chooseGrids.`);
}

export function checkField(name: string, values: Values | undefined, { columns, rows }: Grid): void {
  if (values?.length === columns * rows) return;
  throw new RangeError(`${name} has ${values?.length ?? "no"} values, for a grid of ${columns} by ${rows}.`);
}
