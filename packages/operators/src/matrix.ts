import { Matrix as DenseMatrix, LuDecomposition } from "ml-matrix";
import ndarray, { type NdArray } from "ndarray";
import gemm from "ndarray-gemm";
import ops from "ndarray-ops";

/** A two-dimensional ndarray. Those that this package hands out are contiguous and stored row by row. */
export type Matrix = NdArray<Float64Array>;

export function zeros(rows: number, columns: number): Matrix {
  return ndarray(new Float64Array(rows * columns), [rows, columns]);
}

export function diagonal(entries: ArrayLike<number>): Matrix {
  const result = zeros(entries.length, entries.length);
  for (let i = 0; i < entries.length; i++) result.set(i, i, entries[i]);
  return result;
}

export function transpose(matrix: Matrix): Matrix {
  return matrix.transpose(1, 0);
}

export function product(...factors: Matrix[]): Matrix {
  return factors.reduce((left, right) => {
    const result = zeros(left.shape[0], right.shape[1]);
    gemm(result, left, right);
    return result;
  });
}

/** (A - Aᵀ) / 2, which is antisymmetric to the bit. */
export function skewPart(matrix: Matrix): Matrix {
  const result = zeros(matrix.shape[0], matrix.shape[1]);
  ops.sub(result, matrix, transpose(matrix));
  ops.mulseq(result, 0.5);
  return result;
}

/** Writes `factor` times `block` into `matrix`, with its first entry at the given row and column. */
export function setBlock(matrix: Matrix, row: number, column: number, factor: number, block: Matrix): void {
  ops.muls(matrix.lo(row, column).hi(...block.shape), block, factor);
}

/** A pivot this much smaller than the largest is round-off. */
const singularPivot = 1e-12;

/** A⁻¹B for contiguous matrices stored row by row, or `undefined` if A is singular to round-off. */
export function leftDivide(A: Matrix, B: Matrix): Matrix | undefined {
  const [left, right] = [A, B].map(({ shape, data }) => DenseMatrix.from1DArray(shape[0], shape[1], data));
  const factors = new LuDecomposition(left);
  const pivots = factors.upperTriangularMatrix.diag().map(Math.abs);
  if (!(Math.min(...pivots) > singularPivot * Math.max(...pivots))) return undefined;
  return ndarray(Float64Array.from(factors.solve(right).to1DArray()), [...B.shape]);
}
