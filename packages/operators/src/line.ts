import { checkWholeNumber, shown } from "./checks.js";
import { gaussLobatto, legendre } from "./gauss.js";
import { diagonal, type Matrix, product, skewPart, transpose, zeros } from "./matrix.js";

/** Summation-by-parts operators on the Lobatto points of [-1, 1]. */
export interface LineOperators {
  readonly degree: number;
  readonly nodeCount: number;
  /** Ascending from -1 to 1. */
  readonly r: Float64Array;
  readonly weights: Float64Array;
  /** diag(weights) D, where D differentiates polynomials of the degree. Q + Qᵀ = diag(-1, 0, ..., 0, 1). */
  readonly Q: Matrix;
  /** (Q - Qᵀ) / 2, antisymmetric to the bit. */
  readonly S: Matrix;
  /** Nodes by modes of `lineBasis`. */
  readonly vandermonde: Matrix;
  /** Modes by nodes: the inverse of `vandermonde`. */
  readonly projection: Matrix;
}

const maxDegree = 8;

const cache = new Map<number, LineOperators>();

/** The operators of degree 1 to 8. Every caller gets the same object, so do not write to it. */
export function lineOperators(degree: number): LineOperators {
  if (!(Number.isInteger(degree) && degree >= 1 && degree <= maxDegree)) {
    throw new RangeError(
      `There are no line operators of degree ${shown(degree)}. Use a whole number from 1 to ${maxDegree}.`,
    );
  }
  const operators = cache.get(degree) ?? buildOperators(degree);
  cache.set(degree, operators);
  return operators;
}

/** The orthonormal Legendre polynomials at a point of [-1, 1]. In a loop, pass the last result back as `values`. */
export function lineBasis(degree: number, r: number, values?: Float64Array): Float64Array {
  checkWholeNumber("degree of a basis", degree, 0);
  const result = values ?? new Float64Array(degree + 1);
  if (result.length !== degree + 1) {
    throw new RangeError(
      `The line basis of degree ${degree} has ${degree + 1} values, not ${result.length}.`,
    );
  }
  for (let mode = 0; mode <= degree; mode++) result[mode] = Math.sqrt(mode + 0.5) * legendre(mode, r).value;
  return result;
}

function buildOperators(degree: number): LineOperators {
  const nodeCount = degree + 1;
  const { points: r, weights } = gaussLobatto(nodeCount);
  const vandermonde = zeros(nodeCount, nodeCount);
  for (const [node, point] of r.entries()) vandermonde.data.set(lineBasis(degree, point), node * nodeCount);
  // The modes are orthogonal under the Lobatto rule, and only the last has a squared norm other than 1.
  const inverseNorms = r.map((_, mode) => (mode < degree ? 1 : degree / (2 * degree + 1)));
  const projection = product(diagonal(inverseNorms), transpose(vandermonde), diagonal(weights));
  const Q = weightedDerivative(r, weights);
  return { degree, nodeCount, r, weights, Q, S: skewPart(Q), vandermonde, projection };
}

/** Dᵢⱼ = P(rᵢ) / (P(rⱼ) (rᵢ - rⱼ)) off the diagonal, where P is the Legendre polynomial of the degree. */
function weightedDerivative(r: Float64Array, weights: Float64Array): Matrix {
  const degree = r.length - 1;
  const P = r.map((point) => legendre(degree, point).value);
  const Q = zeros(r.length, r.length);
  for (let i = 0; i <= degree; i++) {
    for (let j = 0; j <= degree; j++) {
      if (i !== j) Q.set(i, j, (weights[i] * P[i]) / (P[j] * (r[i] - r[j])));
    }
  }
  Q.set(0, 0, -0.5);
  Q.set(degree, degree, 0.5);
  return Q;
}
