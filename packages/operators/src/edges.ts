import { type Matrix, zeros } from "./matrix.js";

/**
 * A pair of antisymmetric matrices as a list of edges, sorted by `first` and then `second`, with
 * first < second. An edge's vector (r, s) leaves `first`, and its negative leaves `second`.
 */
export interface EdgeOperator {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly r: Float64Array;
  readonly s: Float64Array;
}

/** Relative to the longest vector. */
const roundOff = 1e-13;

/** The upper triangles of two antisymmetric matrices, without the pairs at which both vanish to round-off. A line has one. */
export function skewEdges(Sr: Matrix, Ss: Matrix = zeros(Sr.shape[0], Sr.shape[0])): EdgeOperator {
  const size = Sr.shape[0];
  if ([...Sr.shape, ...Ss.shape].some((extent) => extent !== size)) {
    throw new RangeError(
      `Edges need square matrices of one size, not ${Sr.shape.join(" by ")} and ${Ss.shape.join(" by ")}.`,
    );
  }
  const pairs: { first: number; second: number; r: number; s: number }[] = [];
  for (let first = 0; first < size; first++) {
    for (let second = first + 1; second < size; second++) {
      pairs.push({ first, second, r: Sr.get(first, second), s: Ss.get(first, second) });
    }
  }
  const longest = pairs.reduce((length, { r, s }) => Math.max(length, Math.hypot(r, s)), 0);
  if (!Number.isFinite(longest)) throw new RangeError("Edges need matrices whose entries are finite.");
  const edges = pairs.filter(({ r, s }) => Math.hypot(r, s) > roundOff * longest);
  return {
    first: Int32Array.from(edges, (edge) => edge.first),
    second: Int32Array.from(edges, (edge) => edge.second),
    r: Float64Array.from(edges, (edge) => edge.r),
    s: Float64Array.from(edges, (edge) => edge.s),
  };
}
