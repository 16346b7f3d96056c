import { checkOptions } from "@shoal/kernel/internal";
import fc from "fast-check";
import { type ShallowWater, shallowWater } from "../shallow-water.js";
import * as laws from "./laws.js";
import { type Medium, mediumOf } from "./media.js";
import { heldEqual, type Interface, interfaces, tenths } from "./samples.js";
import { type AnyEquations, type AnyFlux, Trial } from "./trial.js";
import type {
  CommonLaws,
  FluxLaws,
  Law,
  LawOptions,
  LawsByKind,
  LineLaws,
  PlaneLaws,
  System,
  WaterLaws,
} from "./types.js";

function groundQuantity({ ground }: Medium, name: string): string {
  if (Object.hasOwn(ground, name)) return ground[name];
  throw new RangeError(
    `These equations can hold ${Object.keys(ground).join(" and ")} continuous, not ${name}.`,
  );
}

/** The laws of a two-point flux, as fast-check properties. Assert those that your flux is meant to obey. */
export function fluxLaws<Of extends System = ShallowWater>(
  flux: NoInfer<LawsByKind[Of["kind"]]["flux"]>,
  options?: LawOptions<Of>,
): FluxLaws<Of>;
export function fluxLaws(
  flux: unknown,
  options: LawOptions<System> = {},
): CommonLaws & Partial<WaterLaws & PlaneLaws & LineLaws> {
  if (typeof flux !== "function")
    throw new TypeError("fluxLaws takes a flux: (own, other, n, equations) => parts.");
  checkOptions("fluxLaws", options, ["equations", "dry", "continuous", "tolerance"]);
  const { equations = shallowWater(), dry = false, continuous = [], tolerance = 1e-12 } = options;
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
    compilation: law(laws.compilation),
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
