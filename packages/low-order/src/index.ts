export { curvedEdges, type EdgeVectors, type NodalFactors } from "./curved.js";
export type { WeightedEdge } from "./graph.js";
export { graphLaplacianOperator } from "./graph-laplacian.js";
export { type EdgeEnd, graphViscosity } from "./graph-viscosity.js";
export { linearExactOperator } from "./linear-exact.js";
export { type RadiusGraphOptions, radiusGraph, smallestRadius } from "./radius-graph.js";
