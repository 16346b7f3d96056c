export { triangleBasis, vandermonde, vandermondeGradients } from "./basis.js";
export { type EdgeOperator, skewEdges } from "./edges.js";
export {
  faceQuadrature,
  gaussLegendre,
  gaussLobatto,
  type LineRule,
  type NodeFamily,
  nodeFamilies,
} from "./gauss.js";
export { type HybridizedInput, type HybridizedOperators, hybridizedOperators } from "./hybridized.js";
export { type LineOperators, lineBasis, lineOperators } from "./line.js";
export type { Matrix } from "./matrix.js";
export { equispacedNodes, interpolationNodes } from "./nodes.js";
export { type SbpOperators, sbpOperators } from "./sbp.js";
export {
  facePoints,
  referenceNormals,
  type TrianglePoints,
  type TriangleRule,
  triangleQuadrature,
} from "./triangle.js";
