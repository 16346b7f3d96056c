export { boreFactor, type RoughnessBasis, roughness, roughnessBasis } from "./bores.js";
export {
  type Blend,
  blended,
  type DepthRange,
  depthBound,
  shorelineFactor,
  speedBound,
} from "./shoreline.js";
