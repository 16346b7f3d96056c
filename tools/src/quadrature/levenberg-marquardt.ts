import { Matrix, solve } from "ml-matrix";

export type Residual = (unknowns: readonly number[]) => number[];

const maxTrials = 120;
const differenceStep = 1e-7;
const stuckDamping = 1e6;

/**
 * Lowers the norm of a residual until no step helps. At a regular root that happens at round-off: the error
 * of the differenced Jacobian slows the last steps, but does not move the root.
 */
export function minimiseResidual(
  residual: Residual,
  start: readonly number[],
): { unknowns: number[]; norm: number } {
  let unknowns = [...start];
  let values = residual(unknowns);
  let slopes = transposedJacobian(residual, unknowns, values);
  let damping = 1;
  for (let trial = 0; trial < maxTrials && damping < stuckDamping; trial++) {
    const normal = slopes.mmul(slopes.transpose()).add(Matrix.eye(start.length, start.length, damping));
    const step = solve(normal, slopes.mmul(Matrix.columnVector(values))).to1DArray();
    const moved = unknowns.map((value, i) => value - step[i]);
    const movedValues = residual(moved);
    if (Math.hypot(...movedValues) < Math.hypot(...values)) {
      [unknowns, values] = [moved, movedValues];
      slopes = transposedJacobian(residual, unknowns, values);
      damping = Math.max(damping / 5, 1e-10);
    } else {
      damping *= 5;
    }
  }
  return { unknowns, norm: Math.hypot(...values) };
}

function transposedJacobian(
  residual: Residual,
  unknowns: readonly number[],
  values: readonly number[],
): Matrix {
  return new Matrix(
    unknowns.map((value, i) =>
      residual(unknowns.with(i, value + differenceStep)).map(
        (moved, k) => (moved - values[k]) / differenceStep,
      ),
    ),
  );
}
