import { inJumpForm, type State, type TwoPointFlux, waveSpeed } from "@shoal/fluxes";
import { plain } from "@shoal/kernel";
import { graphViscosity } from "@shoal/low-order";
import { ProblemError } from "../errors.js";
import type { Field, InitialWater } from "../problem.js";
import type { Sampler } from "../sampling.js";
import { dryDepth, velocity } from "./films.js";

/** The low-order flux of paper 2 (3.4). It diffuses depth, not level, so it moves a lake over an uneven bed. */
export const graphViscosityFlux: TwoPointFlux = inJumpForm((L, R, n, equations) => {
  const end = (state: State) => ({ conserved: equations.conserved(state), flux: equations.flux(state, n) });
  return graphViscosity(end(L), end(R), waveSpeed(L, R, n));
});

export function sampleWater(
  bed: Field,
  initial: InitialWater,
  sampler: Sampler,
): Record<"b" | "h", Float64Array> {
  const { level, depth } = initial;
  if (level !== undefined && depth !== undefined) {
    throw new ProblemError(["initial"], "it gives both a level and a depth", "Give one of them.");
  }
  const b = sampler.sample(bed, ["bed"]);
  const h =
    level === undefined
      ? sampler.sample(depth ?? 0, ["initial", "depth"], "not negative")
      : sampler.sample(level, ["initial", "level"]).map((surface, node) => Math.max(0, surface - b[node]));
  return { b, h };
}

export const times = (a: Float64Array, b: Float64Array): Float64Array =>
  a.map((value, node) => value * b[node]);

export const velocities = (h: Float64Array, discharge: Float64Array): Float64Array =>
  h.map((depth, node) =>
    depth >= dryDepth ? discharge[node] / depth : discharge[node] && plain(velocity(depth, discharge[node])),
  );

export const levels = (h: Float64Array, b: Float64Array): Float64Array =>
  h.map((depth, node) => depth + b[node]);
