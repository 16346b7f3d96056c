import type { CellBox, Raster } from "@shoal/io";
import { heldCells } from "@shoal/io/internal";

/** In cells: forgives the rounding of an edge that is meant to be the mesh's. */
export const EDGE_TOLERANCE = 1e-6;

/** Which cells of a raster had no data, remembered while they are filled. */
export class Holes {
  readonly #isHole: Uint8Array;
  readonly #held: CellBox;

  private constructor(private readonly raster: Raster) {
    this.#held = heldCells(raster);
    this.#isHole = new Uint8Array(raster.values.length).map((_, cell) =>
      Number(Number.isNaN(raster.values[cell])),
    );
  }

  static of(raster: Raster): Holes | undefined {
    return raster.values.includes(NaN) ? new Holes(raster) : undefined;
  }

  /** Whether no cell with data comes within `tolerance` cells of a point. */
  holds(x: number, y: number, tolerance: number): boolean {
    const { x0, y0, dx, dy, columns, rows } = this.raster;
    const held = this.#held;
    const [column, row] = [(x - x0) / dx, (y - y0) / dy];
    const [west, east] = [
      Math.max(Math.round(column - tolerance), 0),
      Math.min(Math.round(column + tolerance), columns - 1),
    ];
    for (
      let j = Math.max(Math.round(row - tolerance), 0);
      j <= Math.min(Math.round(row + tolerance), rows - 1);
      j++
    ) {
      for (let i = west; i <= east; i++)
        if (!this.#isHole[(j - held.row) * held.columns + i - held.column]) return false;
    }
    return true;
  }

  /** Visits the centre of each, from the south-west. */
  forEach(visit: (x: number, y: number) => void): void {
    for (let cell = this.#isHole.indexOf(1); cell >= 0; cell = this.#isHole.indexOf(1, cell + 1)) {
      visit(...this.#centreOf(cell));
    }
  }

  /** Those that were filled, and of which some corner passes the test, no longer count as holes. */
  forgive(test: (x: number, y: number) => boolean): void {
    const { dx, dy, values } = this.raster;
    for (let cell = this.#isHole.indexOf(1); cell >= 0; cell = this.#isHole.indexOf(1, cell + 1)) {
      if (Number.isNaN(values[cell])) continue;
      const [x, y] = this.#centreOf(cell);
      if ([-dx, dx].some((east) => [-dy, dy].some((north) => test(x + east / 2, y + north / 2))))
        this.#isHole[cell] = 0;
    }
  }

  fill(value: number): void {
    const { values } = this.raster;
    for (let cell = 0; cell < values.length; cell++) if (this.#isHole[cell]) values[cell] = value;
  }

  /** Fills inward from the data, a ring at a time: each cell takes the mean of its neighbours in the rings before. */
  grow(rings: number): void {
    const [{ values }, { columns }] = [this.raster, this.#held];
    const neighbours = (cell: number): number[] =>
      [
        cell - columns,
        cell + columns,
        cell % columns > 0 ? cell - 1 : -1,
        (cell + 1) % columns > 0 ? cell + 1 : -1,
      ].filter((other) => other >= 0 && other < values.length);
    const hasValue = (cell: number): boolean => !Number.isNaN(values[cell]);
    let ring: number[] = [];
    for (let cell = this.#isHole.indexOf(1); cell >= 0; cell = this.#isHole.indexOf(1, cell + 1)) {
      if (neighbours(cell).some(hasValue)) ring.push(cell);
    }
    for (let done = 0; done < rings && ring.length > 0; done++) {
      const means = ring.map((cell) => {
        const known = neighbours(cell).filter(hasValue);
        return known.reduce((sum, other) => sum + values[other], 0) / known.length;
      });
      for (const [index, cell] of ring.entries()) values[cell] = means[index];
      ring = [...new Set(ring.flatMap(neighbours).filter((cell) => !hasValue(cell)))];
    }
  }

  #centreOf(cell: number): [number, number] {
    const [{ x0, y0, dx, dy }, { column, row, columns }] = [this.raster, this.#held];
    return [x0 + (column + (cell % columns)) * dx, y0 + (row + Math.floor(cell / columns)) * dy];
  }
}
