import { type CellBox, heldCells, type Raster } from "./raster.js";

/** Cells a side. Tiles are counted from the grid's corner, so a tile's sums are the same in any part that holds it. */
export const TILE = 32;

/** A mean along one direction, as weights on running sums. They are zero but at the ends of the box and of tiles. */
export class Stencil {
  readonly indices: Int32Array;
  readonly weights: Float64Array;
  length = 0;

  constructor(private readonly cells: number) {
    this.indices = new Int32Array(6 + Math.ceil(cells / TILE));
    this.weights = new Float64Array(this.indices.length);
  }

  /** `past` is how far the point lies beyond the outer centre. */
  place(centre: number, past: number, wanted: number): void {
    const last = this.cells - 1;
    const half = Math.min(wanted, centre, last - centre);
    const [low, high] = [centre - half, centre + half];
    const inner = centre === 0 ? 1 : last - 1;
    const slope = last > 0 ? Math.abs(past) : 0;
    const weightOf = (cell: number): number =>
      hatMean(cell, low, high) + (cell === centre ? slope : cell === inner ? -slope : 0);
    const [first, second] = [Math.min(Math.floor(low), Math.max(last - 1, 0)), Math.floor(high)];
    this.length = 0;
    for (let cell = first % TILE > 0 ? first - 1 : first; cell <= Math.min(second + 1, last); cell++) {
      const tileEnd = cell - (cell % TILE) + TILE - 1;
      if (cell > first + 1 && cell < second - 1) cell = Math.min(second - 1, tileEnd);
      this.indices[this.length] = cell;
      this.weights[this.length++] = weightOf(cell) - (cell < tileEnd ? weightOf(cell + 1) : 0);
    }
  }
}

/** The mean, from `low` to `high`, of the hat function that interpolates one cell. */
function hatMean(cell: number, low: number, high: number): number {
  if (low === high) return Math.max(0, 1 - Math.abs(low - cell));
  let area = 0;
  for (let from = cell - 1; from <= cell; from++) {
    const [start, end] = [Math.max(low, from), Math.min(high, from + 1)];
    if (end > start) area += (end - start) * (1 - Math.abs((start + end) / 2 - cell));
  }
  return area / (high - low);
}

/** A summed-area table (Crow 1984) that starts afresh in each tile. */
export class TileSums {
  private readonly held: CellBox;
  /** Over a cell and those west and south of it in its tile. */
  private readonly sums: Float64Array;
  /** Each tile's lowest value. Taking it off keeps the digits of the sums on high ground. */
  private readonly floors: Float64Array;
  private readonly tilesAcross: number;

  constructor(raster: Raster) {
    const held = heldCells(raster);
    const { columns, rows } = held;
    const { values } = raster;
    this.held = held;
    this.tilesAcross = Math.ceil(columns / TILE) + 1;
    const floors = new Float64Array(this.tilesAcross * (Math.ceil(rows / TILE) + 1)).fill(Infinity);
    for (let j = 0, at = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++, at++) {
        const tile = this.tileOf(held.column + i, held.row + j);
        if (values[at] < floors[tile]) floors[tile] = values[at];
      }
    }
    const sums = new Float64Array(values.length);
    for (let j = 0, at = 0; j < rows; j++) {
      const hasBelow = j > 0 && (held.row + j) % TILE > 0;
      for (let i = 0, line = 0; i < columns; i++, at++) {
        if ((held.column + i) % TILE === 0) line = 0;
        line += values[at] - floors[this.tileOf(held.column + i, held.row + j)] || 0;
        sums[at] = hasBelow ? sums[at - columns] + line : line;
      }
    }
    [this.sums, this.floors] = [sums, floors];
  }

  /** `near` is any value close to the mean. With `staysInRange`, round-off takes it below no tile that it touches. */
  mean(across: Stencil, up: Stencil, near: number, staysInRange: boolean): number {
    const { held, sums, floors } = this;
    let [total, lowest] = [0, Infinity];
    for (let j = 0; j < up.length; j++) {
      const row = up.indices[j];
      const start = (row - held.row) * held.columns - held.column;
      let line = 0;
      for (let i = 0; i < across.length; i++) {
        const column = across.indices[i];
        const floor = floors[this.tileOf(column, row)];
        if (floor === Infinity) continue;
        const cells = ((column % TILE) + 1) * ((row % TILE) + 1);
        line += across.weights[i] * (sums[start + column] + cells * (floor - near));
        lowest = Math.min(lowest, floor);
      }
      total += up.weights[j] * line;
    }
    return staysInRange ? Math.max(near + total, lowest) : near + total;
  }

  private tileOf(column: number, row: number): number {
    const { held, tilesAcross } = this;
    const up = Math.floor(row / TILE) - Math.floor(held.row / TILE);
    return up * tilesAcross + Math.floor(column / TILE) - Math.floor(held.column / TILE);
  }
}
