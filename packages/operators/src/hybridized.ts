import { vandermonde, vandermondeGradients } from "./basis.js";
import type { LineRule } from "./gauss.js";
import {
  diagonal,
  leftDivide,
  type Matrix,
  product,
  setBlock,
  skewPart,
  transpose,
  zeros,
} from "./matrix.js";
import { facePoints, referenceNormals, type TriangleRule } from "./triangle.js";

/** A degree, and the quadrature rules to build its operators on. */
export interface HybridizedInput {
  readonly degree: number;
  /** Has positive weights, is exact to 2 degree - 1, and its points determine a polynomial of the degree. */
  readonly volume: TriangleRule;
  /** Used on each face, and exact to 2 degree - 1 at least. */
  readonly face: LineRule;
}

/** The matrices of paper 1, section 2. Face points come face by face, each from vertex f to vertex f + 1. */
export interface HybridizedOperators {
  readonly degree: number;
  /** Modes to values at the volume points, (2.3). */
  readonly Vq: Matrix;
  /** Modes to values at the face points, (2.4). */
  readonly Vf: Matrix;
  /** (2.7). It is the identity if the volume rule is exact to twice the degree. */
  readonly mass: Matrix;
  /** Values at the volume points to modes, (2.10). */
  readonly Pq: Matrix;
  /** Diagonal: face weight times a component of the reference normal, (2.12). */
  readonly Br: Matrix;
  readonly Bs: Matrix;
  /** The hybridized operators (2.18), on the volume points followed by the face points. */
  readonly Qr: Matrix;
  readonly Qs: Matrix;
}

/** Far above round-off, and far below the error of a rule whose degree is too low. */
const identityTolerance = 1e-9;

/** The operators of the modal method, for any degree. Throws a RangeError if the rules are too weak for the degree. */
export function hybridizedOperators({ degree, volume, face }: HybridizedInput): HybridizedOperators {
  if (!(volume?.weights && face?.points))
    throw new TypeError(
      "hybridizedOperators takes { degree, volume, face }: a degree, a triangle's rule and a line's.",
    );
  const onFaces = facePoints(face.points);
  const Vq = vandermonde(degree, volume.r, volume.s);
  const Vf = vandermonde(degree, onFaces.r, onFaces.s);
  const W = diagonal(volume.weights);
  const weighted = product(transpose(Vq), W);
  const mass = product(weighted, Vq);
  const Pq = leftDivide(mass, weighted);
  if (Pq === undefined) throw weakRules(degree);
  const E = product(Vf, Pq);
  const { Vr, Vs } = vandermondeGradients(degree, volume.r, volume.s);
  const [Br, Bs] = [boundaryMatrix(face, 0), boundaryMatrix(face, 1)];
  // W Vr Pq is (2.14), since Pqᵀ M = W Vq and Vq D = Vr.
  const Qr = hybridize(product(W, Vr, Pq), Br, E);
  const Qs = hybridize(product(W, Vs, Pq), Bs, E);
  if (!(integratesByParts(weighted, Vr, Vf, Br) && integratesByParts(weighted, Vs, Vf, Bs))) {
    throw weakRules(degree);
  }
  return { degree, Vq, Vf, mass, Pq, Br, Bs, Qr, Qs };
}

function boundaryMatrix({ weights }: LineRule, axis: 0 | 1): Matrix {
  return diagonal(referenceNormals.flatMap((normal) => [...weights].map((weight) => weight * normal[axis])));
}

/** Paper 1 (2.18). */
function hybridize(Q: Matrix, B: Matrix, E: Matrix): Matrix {
  const [faceCount, volumeCount] = E.shape;
  const BE = product(B, E);
  const Qh = zeros(volumeCount + faceCount, volumeCount + faceCount);
  setBlock(Qh, 0, 0, 1, skewPart(Q));
  setBlock(Qh, 0, volumeCount, 0.5, transpose(BE));
  setBlock(Qh, volumeCount, 0, -0.5, BE);
  setBlock(Qh, volumeCount, volumeCount, 0.5, B);
  return Qh;
}

/** Whether paper 1 (2.13) holds, on which the accuracy of the operators rests. */
function integratesByParts(weighted: Matrix, derivative: Matrix, Vf: Matrix, B: Matrix): boolean {
  const Q = product(weighted, derivative);
  const modes = Q.shape[0];
  return product(transpose(Vf), B, Vf).data.every((boundary, entry) => {
    const [i, j] = [Math.floor(entry / modes), entry % modes];
    return Math.abs(Q.get(i, j) + Q.get(j, i) - boundary) < identityTolerance;
  });
}

function weakRules(degree: number): RangeError {
  return new RangeError(
    `The quadrature rules are too weak for degree ${degree}. Use volume and face rules exact to degree ${2 * degree}.`,
  );
}
