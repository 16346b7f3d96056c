import type { Place } from "./results.js";

/** The keys and indices that lead to a part of a `Problem`. */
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
    readonly near: Place,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`At t = ${rounded(time)} s near ${place(near)}: ${problem}. ${remedy}`);
  }
}

export const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** Enough digits to tell nodes apart in map coordinates. */
export function place({ x, y }: Place): string {
  const coordinate = (value: number): number => rounded(value, Math.abs(value) < 1e4 ? 6 : 10);
  return y === undefined ? `x = ${coordinate(x)}` : `(${coordinate(x)}, ${coordinate(y)})`;
}

/** What a field or a series must be. Each of them is also finite. */
export type Bound = "finite" | "not negative" | "positive";

export function isWithin(value: number, bound: Bound): boolean {
  return (
    Number.isFinite(value) && (bound === "finite" || value > 0 || (value === 0 && bound === "not negative"))
  );
}
