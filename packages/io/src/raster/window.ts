import type { Extent } from "../crs/crs.js";
import { allocateCells, CROP, checkLimit, MOST_CELLS_SCANNED } from "./limits.js";
import { type CellBox, type Grid, gridPosition, heldCells, type Raster } from "./raster.js";
import { gridOf, isMarker, type Span, type StoredAxis, type StoredGrid } from "./stored-grid.js";

/** Which cells of a raster to read, and how finely. */
export interface WindowOptions {
  /** In the raster's coordinates. The window reaches a cell further, for interpolation. Default: everything. */
  readonly extent?: Extent;
  /** Cells of half this size or less are averaged in blocks of about this size. A block with no-data is no-data. */
  readonly cellSize?: number;
  /** The index into `times`. The default is 0. */
  readonly slice?: number;
  /** Chooses which of the window's cells to hold. They have the same bits as in the whole window. */
  readonly part?: (window: Grid) => CellBox;
}

/** How the stored cells along one direction go into the window's. */
interface Blocks {
  readonly span: Span;
  readonly count: number;
  readonly centre: number;
  readonly size: number;
  /** For each cell of the span, the first block that it lies in, and its weights there and in the next. */
  readonly block: Int32Array;
  readonly weight: Float64Array;
  readonly nextWeight: Float64Array;
}

/** Streams cells into the window, so that only the window is ever held. Undefined if the extent misses the grid. */
export async function readWindow(
  stored: StoredGrid,
  file: string,
  { extent, cellSize = 0, slice = 0, part }: WindowOptions,
  marker = NaN,
): Promise<Raster | undefined> {
  const slices = stored.times?.length ?? 1;
  if (!(Number.isInteger(slice) && slice >= 0 && slice < slices)) {
    throw new RangeError(`${file} has slices 0 to ${slices - 1}, not ${slice}.`);
  }
  const grid = gridOf(stored);
  const wholeX = blocksAlong(stored.x, grid.x0, extent?.x, cellSize);
  const wholeY = blocksAlong(stored.y, grid.y0, extent?.y, cellSize);
  if (!wholeX || !wholeY) return undefined;
  const window = gridOfBlocks(wholeX, wholeY);
  const held = part?.(window);
  const { column, row, columns, rows } = heldCells({ ...window, held });
  if (columns * rows === 0) return { ...window, held, values: new Float64Array() };
  const [x, y] = [someBlocks(wholeX, column, columns), someBlocks(wholeY, row, rows)];
  checkLimit(file, x.block.length * y.block.length, MOST_CELLS_SCANNED, "cells to read", CROP);
  const values = allocateCells(file, x.count * y.count);
  const [along, across, stride, lineStride] = stored.transposed ? [y, x, x.count, 1] : [x, y, 1, x.count];
  const { span, block, weight, nextWeight } = along;

  const add = (lineBlock: number, share: number, from: number, cells: Float64Array): void => {
    const end = Math.min(from + cells.length, span[1]);
    for (let position = Math.max(from, span[0]); position < end; position++) {
      const cell = cells[position - from];
      const value = Number.isFinite(cell) && !isMarker(cell, marker) ? share * cell : NaN;
      const index = position - span[0];
      const at = lineBlock * lineStride + block[index] * stride;
      values[at] += weight[index] * value;
      if (nextWeight[index] > 0) values[at + stride] += nextWeight[index] * value;
    }
  };
  await stored.scan(across.span, span, slice, (line, from, cells) => {
    if (line < across.span[0] || line >= across.span[1]) return;
    const index = line - across.span[0];
    add(across.block[index], across.weight[index], from, cells);
    if (across.nextWeight[index] > 0) add(across.block[index] + 1, across.nextWeight[index], from, cells);
  });
  return { ...window, ...(held && { held }), values };
}

function gridOfBlocks(x: Blocks, y: Blocks): Grid {
  return { columns: x.count, rows: y.count, x0: x.centre, y0: y.centre, dx: x.size, dy: y.size };
}

/** Keeps `count` blocks from `first` on, and the cells that have weight in them. */
function someBlocks(blocks: Blocks, first: number, count: number): Blocks {
  const counts = (block: number, cell: number): boolean =>
    block < first + count && block + Number(blocks.nextWeight[cell] > 0) >= first;
  const [from, to] = [blocks.block.findIndex(counts), blocks.block.findLastIndex(counts) + 1];
  const block = blocks.block.slice(from, to).map((each) => each - first);
  const [weight, nextWeight] = [blocks.weight.slice(from, to), blocks.nextWeight.slice(from, to)];
  for (let cell = 0; cell < block.length; cell++) {
    if (block[cell] < 0) [block[cell], weight[cell], nextWeight[cell]] = [0, nextWeight[cell], 0];
    if (block[cell] === count - 1) nextWeight[cell] = 0;
  }
  const span: Span = [blocks.span[0] + from, blocks.span[0] + to];
  return { ...blocks, span, count, centre: blocks.centre + first * blocks.size, block, weight, nextWeight };
}

function blocksAlong(
  axis: StoredAxis,
  lowest: number,
  range: Span | undefined,
  cellSize: number,
): Blocks | undefined {
  const step = Math.abs(axis.step);
  const [low, high] = range?.map((end) => (end - lowest) / step + 0.5) ?? [0, axis.count];
  const touches = range?.some((end) => gridPosition(end, lowest, step, axis.count) >= 0);
  if (!(touches || (low <= axis.count && high >= 0))) return undefined;
  // Two blocks at least keep the slope.
  const factor = Math.max(1, Math.min(Math.floor(cellSize / step + 1e-9), Math.floor(axis.count / 2)));
  const from = Math.max(0, Math.min((Math.floor(low / factor) - 1) * factor, axis.count - 2 * factor));
  const to = Math.min(axis.count, Math.max((Math.ceil(high / factor) + 1) * factor, from + 2 * factor));
  const count = Math.floor((to - from) / factor);
  const size = ((to - from) / count) * step;
  const centre = lowest + from * step + (size - step) / 2;
  const shares = blockShares(to - from, count);
  if (axis.step > 0) return { span: [from, to], count, centre, size, ...shares };
  for (const list of Object.values(shares)) list.reverse();
  return { span: [axis.count - to, axis.count - from], count, centre, size, ...shares };
}

/**
 * The blocks fill the span exactly, so the footprint is kept, and may therefore split cells. The part of a split
 * cell lies off that cell's centre; passing some of its weight to the neighbour inside keeps planes exact.
 */
function blockShares(cells: number, blocks: number): Pick<Blocks, "block" | "weight" | "nextWeight"> {
  const block = new Int32Array(cells).map((_, cell) => Math.floor((cell * blocks) / cells));
  const weight = new Float64Array(cells).fill(blocks / cells);
  const nextWeight = new Float64Array(cells);
  for (let edge = 1; edge < blocks; edge++) {
    const cell = Math.floor((edge * cells) / blocks);
    const part = ((edge * cells) % blocks) / blocks;
    if (part === 0) continue;
    const passed = (part * (1 - part)) / 2;
    weight[cell] = ((part - passed) * blocks) / cells;
    nextWeight[cell] = ((1 - part - passed) * blocks) / cells;
    weight[cell - 1] += (passed * blocks) / cells;
    weight[cell + 1] += (passed * blocks) / cells;
  }
  return { block, weight, nextWeight };
}
