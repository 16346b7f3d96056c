export { entropyConservativeFlux, inJumpForm, laxFriedrichsFlux } from "./entropy-stable.js";
export {
  type Conserved,
  levelJump,
  type Normal,
  normal,
  normalVelocity,
  reversed,
  type ShallowWater,
  type State,
  shallowWater,
  speed,
  type TwoPointFlux,
  waveSpeed,
} from "./shallow-water.js";
export { wetDryFlux } from "./wet-dry.js";
