import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The nonzero entries of one column of a matrix A, and the weight ω of its unknown. */
export interface SparseColumn {
  readonly rows: readonly number[];
  readonly values: readonly number[];
  readonly weight: number;
}

/** Added to the diagonal, relative to its largest entry, because the rows of A need not be independent. */
const shift = 1e-14;

/** The first pass solves. The others take out the error of the shift and of the normal equations. */
const passes = 4;

/**
 * For each right-hand side b, the x of least Σ x² / ω with A x = b, which is Ω Aᵀ (A Ω Aᵀ)⁺ b. `error` is the
 * largest entry of b - A x, and is above round-off if there is no solution.
 */
export function leastNormSolutions(
  columns: readonly SparseColumn[],
  rightHandSides: readonly Float64Array[],
): { solutions: Float64Array[]; error: number } {
  const factors = new CholeskyDecomposition(shiftedNormalMatrix(columns, rightHandSides[0].length));
  let error = 0;
  const solutions = rightHandSides.map((b) => {
    const x = new Float64Array(columns.length);
    for (let pass = 0; pass < passes; pass++) {
      const multipliers = factors.solve(Matrix.columnVector(residual(columns, x, b))).to1DArray();
      columns.forEach(({ rows, values, weight }, column) => {
        x[column] += weight * rows.reduce((sum, row, k) => sum + values[k] * multipliers[row], 0);
      });
    }
    error = Math.max(error, ...residual(columns, x, b).map(Math.abs));
    return x;
  });
  return { solutions, error };
}

function shiftedNormalMatrix(columns: readonly SparseColumn[], size: number): Matrix {
  const normal = Matrix.zeros(size, size);
  for (const { rows, values, weight } of columns) {
    for (let a = 0; a < rows.length; a++) {
      for (let b = 0; b < rows.length; b++) {
        normal.set(rows[a], rows[b], normal.get(rows[a], rows[b]) + weight * (values[a] * values[b]));
      }
    }
  }
  const largest = Math.max(...normal.diag()) || 1;
  return normal.add(Matrix.eye(size, size, shift * largest));
}

function residual(columns: readonly SparseColumn[], x: Float64Array, b: Float64Array): Float64Array {
  const remainder = b.slice();
  columns.forEach(({ rows, values }, column) => {
    for (let k = 0; k < rows.length; k++) remainder[rows[k]] -= values[k] * x[column];
  });
  return remainder;
}
