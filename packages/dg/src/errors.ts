export type ProblemPath = readonly (string | number)[];

/** Input that cannot be simulated. `path` is its place in the `Problem`. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(
    readonly path: ProblemPath,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`${path.join(".")}: ${problem}. ${remedy}`);
  }
}

/** A run that could not go on. The simulation still holds its last good state. */
export class SimulationError extends Error {
  override readonly name = "SimulationError";

  constructor(
    readonly time: number,
    readonly x: number,
    readonly y: number,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`At t = ${rounded(time)} s near ${place(x, y)}: ${problem}. ${remedy}`);
  }
}

export const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** Enough digits to tell nodes apart in map coordinates. */
export const place = (x: number, y: number): string =>
  `(${[x, y].map((value) => rounded(value, Math.abs(value) < 1e4 ? 6 : 10)).join(", ")})`;
