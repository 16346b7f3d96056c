import {
  facePoints,
  faceQuadrature,
  gaussLegendre,
  type HybridizedOperators,
  hybridizedOperators,
  lineBasis,
  lineOperators,
  type Matrix,
  type NodeFamily,
  sbpOperators,
  type TrianglePoints,
  type TriangleRule,
  triangleBasis,
  triangleQuadrature,
} from "@shoal/operators";

/** The nodes of a reference element, at which the state is held. On a line, s is 0. */
export interface Rule extends TriangleRule {
  readonly dimension: 1 | 2;
  readonly degree: number;
  readonly nodeCount: number;
  /** Where fluxes are taken: the nodes, and after them any face points that are not nodes. */
  readonly points: TrianglePoints;
  /** The point at each face point, face by face. Face point p meets the neighbour's pointsPerFace − 1 − p. */
  readonly faceNodes: Int32Array;
  readonly faceWeights: Float64Array;
  readonly pointsPerFace: number;
  /** Modes by nodes. */
  readonly projection: Matrix;
  /** The orthonormal polynomials at a point. In a loop, pass the last result back. */
  basis(r: number, s: number, values?: Float64Array): Float64Array;
}

export interface ModalRule extends Rule {
  readonly operators: HybridizedOperators;
}

export function sbpRule(degree: number, family: NodeFamily): Rule {
  const operators = sbpOperators(degree, family);
  return {
    ...operators,
    dimension: 2,
    points: operators,
    basis: (r, s, values) => triangleBasis(degree, r, s, values),
  };
}

/** A polynomial is held by its values at the points of a rule that integrates its square exactly. */
export function modalRule(degree: number, family: NodeFamily): ModalRule {
  const [volume, face] = [triangleQuadrature(2 * degree), faceQuadrature(degree, family)];
  const operators = hybridizedOperators({ degree, volume, face });
  const onFaces = facePoints(face.points);
  const nodeCount = volume.weights.length;
  return {
    ...volume,
    dimension: 2,
    degree,
    nodeCount,
    operators,
    points: { r: Float64Array.of(...volume.r, ...onFaces.r), s: Float64Array.of(...volume.s, ...onFaces.s) },
    faceNodes: Int32Array.from(onFaces.r, (_, point) => nodeCount + point),
    faceWeights: face.weights,
    pointsPerFace: face.points.length,
    projection: operators.Pq,
    basis: (r, s, values) => triangleBasis(degree, r, s, values),
  };
}

export function lineRule(degree: number): Rule {
  const { r, weights, nodeCount, projection } = lineOperators(degree);
  const points = { r, s: new Float64Array(nodeCount) };
  return {
    ...points,
    dimension: 1,
    degree,
    nodeCount,
    weights,
    points,
    faceNodes: Int32Array.of(0, degree),
    faceWeights: Float64Array.of(1),
    pointsPerFace: 1,
    projection,
    basis: (at, _s, values) => lineBasis(degree, at, values),
  };
}

/** A Gauss rule on the same reference element. */
export function quadratureOn({ dimension }: Rule, exactDegree: number): TriangleRule {
  if (dimension === 2) return triangleQuadrature(exactDegree);
  const { points, weights } = gaussLegendre(Math.ceil((exactDegree + 1) / 2));
  return { r: points, s: new Float64Array(points.length), weights };
}

/** The weights on the nodes that give the value at a point of the polynomial that fits them. */
export function fitWeights(
  rule: Rule,
  r: number,
  s: number,
  weights = new Float64Array(rule.nodeCount),
  scratch?: Float64Array,
): Float64Array {
  const basis = rule.basis(r, s, scratch);
  const { data } = rule.projection;
  weights.fill(0);
  for (let mode = 0, n = 0; mode < basis.length; mode++) {
    for (let i = 0; i < weights.length; i++) weights[i] += basis[mode] * data[n++];
  }
  return weights;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
