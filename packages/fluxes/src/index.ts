// So that a flux can be written and tested with this package alone.
export { mapReals, math, plain, type Real, type Reals } from "@shoal/kernel";
export {
  type Channel,
  type ChannelConserved,
  type ChannelFlux,
  type ChannelState,
  channel,
} from "./channel.js";
export { channelFluxes, throughNarrowerSection } from "./channel-fluxes.js";
export { entropyConservativeFlux, hydrostaticFlux, inJumpForm, laxFriedrichsFlux } from "./entropy-stable.js";
export {
  type Equations,
  mean,
  type Normal,
  normal,
  normalVelocity,
  reversed,
  type Velocity,
  waveSpeed,
} from "./equations.js";
export { type AxialFlux, inChannelJumpForm, inNozzleJumpForm } from "./jump-form.js";
export { logarithmicMean } from "./logarithmic-mean.js";
export {
  type GasOptions,
  type Nozzle,
  type NozzleConserved,
  type NozzleFlux,
  type NozzleState,
  nozzle,
} from "./nozzle.js";
export { nozzleFluxes } from "./nozzle-fluxes.js";
export {
  type Conserved,
  levelJump,
  type ShallowWater,
  type State,
  shallowWater,
  type TwoPointFlux,
  type WaterOptions,
} from "./shallow-water.js";
export { wetDryFlux } from "./wet-dry.js";
