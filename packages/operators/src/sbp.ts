import { shown } from "./checks.js";
import { checkFamily, faceQuadrature, type LineRule, type NodeFamily } from "./gauss.js";
import { hybridizedOperators } from "./hybridized.js";
import { type Matrix, product, skewPart, transpose, zeros } from "./matrix.js";
import { expandOrbits } from "./orbits.js";
import { ruleTable } from "./rule-table.js";
import { facePoints, type TriangleRule } from "./triangle.js";

/** Diagonal-norm summation-by-parts operators on the reference triangle: paper 1, section 3. */
export interface SbpOperators extends TriangleRule {
  readonly degree: number;
  readonly family: NodeFamily;
  readonly nodeCount: number;
  readonly pointsPerFace: number;
  /**
   * The node at each face point, face by face, from vertex f to vertex f + 1. Point p meets the neighbour's
   * point pointsPerFace - 1 - p. A Lobatto vertex appears twice.
   */
  readonly faceNodes: Int32Array;
  /** The weights along one face. They sum to 2. */
  readonly faceWeights: Float64Array;
  /** Q_SBP of paper 1 (3.4). Divided by the weights, they differentiate polynomials of the degree exactly. */
  readonly Qr: Matrix;
  /** The same for s. */
  readonly Qs: Matrix;
  /** (Q - Qᵀ) / 2, antisymmetric to the bit. */
  readonly Sr: Matrix;
  readonly Ss: Matrix;
  /** Nodes by modes of `triangleBasis`. */
  readonly vandermonde: Matrix;
  /** Modes by nodes: the least-squares fit under the weights. */
  readonly projection: Matrix;
}

const cache = new Map<string, SbpOperators>();

/** The operators of degree 1 to 4. Every caller gets the same object, so do not write to it. */
export function sbpOperators(degree: number, family: NodeFamily = "lobatto"): SbpOperators {
  checkSupported(degree, family);
  const key = `${family} ${degree}`;
  const operators = cache.get(key) ?? buildOperators(degree, family);
  cache.set(key, operators);
  return operators;
}

function checkSupported(degree: number, family: NodeFamily): void {
  checkFamily(family);
  const degrees = Object.keys(ruleTable[family]).map(Number);
  if (!degrees.includes(degree)) {
    throw new RangeError(
      `There is no SBP rule of degree ${shown(degree)}. Use one of ${degrees.join(", ")}.`,
    );
  }
}

function buildOperators(degree: number, family: NodeFamily): SbpOperators {
  const volume = expandOrbits(ruleTable[family][degree]);
  const face = faceQuadrature(degree, family);
  const nodeCount = volume.weights.length;
  const faceNodes = findFaceNodes(volume, face);
  const hybridized = hybridizedOperators({ degree, volume, face });
  const selection = stackedSelection(nodeCount, faceNodes);
  // Paper 1 (3.4).
  const [Qr, Qs] = [hybridized.Qr, hybridized.Qs].map((Qh) => product(transpose(selection), Qh, selection));
  return {
    degree,
    family,
    nodeCount,
    ...volume,
    pointsPerFace: face.points.length,
    faceNodes,
    faceWeights: face.weights,
    Qr,
    Qs,
    Sr: skewPart(Qr),
    Ss: skewPart(Qs),
    vandermonde: hybridized.Vq,
    projection: hybridized.Pq,
  };
}

/** The node nearest to each face point, which coincides with it to round-off. */
function findFaceNodes(volume: TriangleRule, face: LineRule): Int32Array {
  const { r, s } = facePoints(face.points);
  return Int32Array.from(r, (_, point) => {
    const distances = volume.r.map((nodeR, node) => Math.hypot(nodeR - r[point], volume.s[node] - s[point]));
    return distances.indexOf(Math.min(...distances));
  });
}

/** The identity above the matrix I_f that selects the face points. */
function stackedSelection(nodeCount: number, faceNodes: Int32Array): Matrix {
  const nodes = [...Array(nodeCount).keys(), ...faceNodes];
  const selection = zeros(nodes.length, nodeCount);
  for (const [row, node] of nodes.entries()) selection.set(row, node, 1);
  return selection;
}
