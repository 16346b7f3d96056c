export type { WeightedEdge } from "./graph.js";
export { linearExactOperator } from "./linear-exact.js";
