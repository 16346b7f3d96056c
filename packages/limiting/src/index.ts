export { type Blend, blended, positiveBound } from "./blend.js";
export { boreFactor, type NodalRule, roughness } from "./bores.js";
export { type ConvexElement, convexCorrection } from "./convex.js";
export { type IntervalRule, shockFactor } from "./shocks.js";
export { type DepthRange, depthBound, shorelineFactor, speedBound } from "./shoreline.js";
export { type Convergence, flowConvergence, weakBoreFactor } from "./weak-bores.js";
