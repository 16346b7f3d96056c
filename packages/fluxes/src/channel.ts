import { math, type Real, type Reals } from "@shoal/kernel";
import { checkOptions } from "@shoal/kernel/internal";
import { type Equations, type Normal, scaled } from "./equations.js";
import { type ShallowWater, type State, shallowWater, type WaterOptions } from "./shallow-water.js";

/** Depth and discharge per unit width. As the parts of a flux, they are for the whole width. */
export type ChannelConserved = Reals<"h" | "hu">;

/** Depth, velocity, bed elevation, width and celerity. Make one with `Channel.state`. */
export type ChannelState = Reals<"h" | "u" | "b" | "a" | "c">;

/**
 * What leaves `own` towards `other`, in jump form: the push of the bed and the banks is included, and own's
 * hydrostatic force ½gah² n is left out. The two sides' momentum fluxes differ where the width or the bed does.
 */
export type ChannelFlux = (
  own: ChannelState,
  other: ChannelState,
  n: Normal,
  equations: Channel,
) => ChannelConserved;

/** The quasi-one-dimensional shallow water equations in a rectangular channel, paper 3 (1). */
export interface Channel extends Equations<ChannelState, ChannelConserved> {
  readonly kind: "channel";
  readonly gravity: number;
  /** The equations of a strip of unit width. */
  readonly strip: ShallowWater;
  /** The state of some water. By default the velocity and the bed are 0, and the width is 1. */
  state(water: { readonly h: Real; readonly u?: Real; readonly b?: Real; readonly a?: Real }): ChannelState;
}

export const inStrip = (state: ChannelState): State => ({ ...state, v: 0 });
export const lengthwise = ({ h, hu }: ChannelConserved): ChannelConserved => ({ h, hu });

/** The equations of water in a channel whose width and bed vary. */
export function channel(options: WaterOptions = {}): Channel {
  checkOptions("channel", options, ["gravity"]);
  const strip = shallowWater(options);
  return {
    kind: "channel",
    gravity: strip.gravity,
    strip,
    state: ({ h, u = 0, b = 0, a = 1 }) => ({ h, u, b, a, c: strip.state({ h }).c }),
    conserved: (state) => lengthwise(strip.conserved(inStrip(state))),
    flux: (state, n) => scaled(state.a, lengthwise(strip.flux(inStrip(state), n))),
    ownForce: (state) => math`${state.a} * ${strip.ownForce(inStrip(state))}`,
    entropy: (state) => math`${state.a} * ${strip.entropy(inStrip(state))}`,
    entropyFlux: (state, n) => math`${state.a} * ${strip.entropyFlux(inStrip(state), n)}`,
    entropyVariables: (state) => lengthwise(strip.entropyVariables(inStrip(state))),
  };
}
