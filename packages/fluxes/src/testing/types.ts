import type fc from "fast-check";
import type { Channel, ChannelFlux } from "../channel.js";
import type { Nozzle, NozzleFlux } from "../nozzle.js";
import type { ShallowWater, TwoPointFlux } from "../shallow-water.js";

/** The equations that have laws. */
export type System = ShallowWater | Channel | Nozzle;

/** Check one with `fc.assert(law)`. */
export type Law = fc.IProperty<unknown[]>;

/** The laws of all equations. */
export interface CommonLaws {
  /** A solver compiles what the other laws test: all arithmetic and every choice is written with `math`. */
  readonly compilation: Law;
  /** Between equal states the flux is the physical one, in jump form. */
  readonly consistency: Law;
  /** What leaves one side enters the other: mass and a gas's energy always, and momentum where the ground is even. */
  readonly conservation: Law;
  /** Paper 3 (4), which extends Tadmor's condition to fluxes that are not symmetric. */
  readonly entropyConservation: Law;
  /** Paper 3 (5): entropy is never produced. */
  readonly entropyDissipation: Law;
  /** Level, still water or uniform, still gas has no flux; with `dry`, nor has still water against a dry bank. */
  readonly balanceAtRest: Law;
  /** No side loses more than the automatic time step allows for. A gas also keeps its pressure positive. */
  readonly positivity: Law;
}

/** The laws of shallow water and of channels. */
export interface WaterLaws {
  /** Raising both beds alike changes nothing. */
  readonly datumInvariance: Law;
}

/** The laws in two dimensions. */
export interface PlaneLaws {
  /** The flux turns with the frame, and scales with the normal. */
  readonly rotationInvariance: Law;
}

/** The laws in one dimension. */
export interface LineLaws {
  /** The flux is the same with x reversed, and scales with the normal. */
  readonly mirrorSymmetry: Law;
}

/** For each kind of equations: its fluxes, its own laws, and what can be held `continuous`. */
export interface LawsByKind {
  "shallow-water": { flux: TwoPointFlux; laws: WaterLaws & PlaneLaws; ground: "bed" };
  channel: { flux: ChannelFlux; laws: WaterLaws & LineLaws; ground: "bed" | "width" };
  nozzle: { flux: NozzleFlux; laws: LineLaws; ground: "area" };
}

/** The laws of some equations, by name. */
export type FluxLaws<Of extends System = ShallowWater> = Readonly<
  CommonLaws & LawsByKind[Of["kind"]]["laws"]
>;

/** The equations, and the states on which the laws are tried. */
export interface LawOptions<Of extends System = ShallowWater> {
  /** The default is `shallowWater()`. */
  readonly equations?: Of;
  /** Whether the laws must hold with dry states too. The default is false. */
  readonly dry?: Of extends Nozzle ? never : boolean;
  /** What is the same on both sides. By default bed, width and area all jump. */
  readonly continuous?: readonly LawsByKind[Of["kind"]]["ground"][];
  /** The round-off allowed, relative to the size of the terms. The default is 1e-12. */
  readonly tolerance?: number;
}
