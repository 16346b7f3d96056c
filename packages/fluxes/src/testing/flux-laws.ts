import fc from "fast-check";
import type { Channel, ChannelFlux } from "../channel.js";
import type { Nozzle, NozzleFlux } from "../nozzle.js";
import { type ShallowWater, shallowWater, type TwoPointFlux } from "../shallow-water.js";
import * as laws from "./laws.js";
import { type Medium, mediumOf, type System } from "./media.js";
import { heldEqual, type Interface, interfaces, tenths } from "./samples.js";
import { type AnyEquations, type AnyFlux, Trial } from "./trial.js";

/** Check one with `fc.assert(law)`. */
export type Law = fc.IProperty<unknown[]>;

interface CommonLaws {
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

interface WaterLaws {
  /** Raising both beds alike changes nothing. */
  readonly datumInvariance: Law;
}

interface PlaneLaws {
  /** The flux turns with the frame, and scales with the normal. */
  readonly rotationInvariance: Law;
}

interface LineLaws {
  /** The flux is the same with x reversed, and scales with the normal. */
  readonly mirrorSymmetry: Law;
}

interface ByKind {
  "shallow-water": { flux: TwoPointFlux; laws: WaterLaws & PlaneLaws; ground: "bed" };
  channel: { flux: ChannelFlux; laws: WaterLaws & LineLaws; ground: "bed" | "width" };
  nozzle: { flux: NozzleFlux; laws: LineLaws; ground: "area" };
}

export type FluxLaws<Of extends System = ShallowWater> = CommonLaws & ByKind[Of["kind"]]["laws"];

export interface LawOptions<Of extends System = ShallowWater> {
  /** The default is `shallowWater()`. */
  readonly equations?: Of;
  /** Whether the laws must hold with dry states too. The default is false. */
  readonly dry?: Of extends Nozzle ? never : boolean;
  /** What is the same on both sides. By default bed, width and area all jump. */
  readonly continuous?: readonly ByKind[Of["kind"]]["ground"][];
  /** The round-off allowed, relative to the size of the terms. The default is 1e-12. */
  readonly tolerance?: number;
}

function groundQuantity({ ground }: Medium, name: string): string {
  if (Object.hasOwn(ground, name)) return ground[name];
  throw new RangeError(
    `These equations can hold ${Object.keys(ground).join(" and ")} continuous, not ${name}.`,
  );
}

/** The laws of a two-point flux, as fast-check properties. Assert those that your flux is meant to obey. */
export function fluxLaws<Of extends ShallowWater | Channel | Nozzle = ShallowWater>(
  flux: NoInfer<ByKind[Of["kind"]]["flux"]>,
  options?: LawOptions<Of>,
): FluxLaws<Of>;
export function fluxLaws(
  flux: unknown,
  { equations = shallowWater(), dry = false, continuous = [], tolerance = 1e-12 }: LawOptions<System> = {},
): CommonLaws & Partial<WaterLaws & PlaneLaws & LineLaws> {
  if (!(tolerance >= 0 && tolerance < 1))
    throw new RangeError(`The tolerance must be in [0, 1), not ${tolerance}.`);
  const medium = mediumOf(equations, dry);
  const trial = new Trial(flux as AnyFlux, equations as unknown as AnyEquations, medium, tolerance);
  const held = continuous.map((name) => groundQuantity(medium, name));
  const samples = interfaces(medium.quantities, trial.momenta.length).map((sample) =>
    heldEqual(sample, held),
  );
  const law = (
    check: (trial: Trial, sample: Interface, extra: number) => void,
    ...extra: fc.Arbitrary<number>[]
  ): Law => fc.property(samples, ...extra, (sample, ...drawn) => check(trial, sample, drawn[0])) as Law;
  const angles = fc.integer({ min: -12, max: 12 }).map((n) => 15 * n);
  return {
    consistency: law(laws.consistency),
    conservation: law(laws.conservation),
    entropyConservation: law(laws.entropyConservation),
    entropyDissipation: law(laws.entropyDissipation),
    balanceAtRest: law((_, sample) => laws.balanceAtRest(trial, medium.atRest(sample, held))),
    positivity: law((_, sample) => {
      laws.positivity(trial, sample);
      if (equations.kind === "nozzle") laws.pressurePositivity(trial, sample, equations);
    }),
    ...(equations.kind === "shallow-water"
      ? { rotationInvariance: law(laws.rotationInvariance, angles) }
      : { mirrorSymmetry: law(laws.mirrorSymmetry) }),
    ...(equations.kind !== "nozzle" && { datumInvariance: law(laws.datumInvariance, tenths(10)) }),
  };
}
