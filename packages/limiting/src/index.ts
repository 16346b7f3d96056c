export { type Blend, blended, positiveBound } from "./blend.js";
export { boreFactor, type RoughnessBasis, roughness, roughnessBasis } from "./bores.js";
export { type ConvexProblem, convexCorrection } from "./convex.js";
export { shockBlending } from "./shocks.js";
export {
  type DepthRange,
  depthBound,
  isHarmless,
  openWaterShare,
  shorelineFactor,
  speedBound,
} from "./shoreline.js";
export { type Convergence, convergence, mayBeWeakBore, weakBoreFactor } from "./weak-bores.js";
