import { plain } from "@shoal/kernel";
import { ProblemError, place } from "./errors.js";
import type { Problem } from "./problem.js";
import { fromGaussPoints, Sampler } from "./sampling.js";
import { Polynomials } from "./space/polynomials.js";
import { rowOf, type Space } from "./space/space.js";
import type { Specification } from "./specify.js";
import { dryDepth } from "./systems/films.js";
import type { Sampled } from "./systems/system.js";

function checkWet(
  { conserved: { h } }: Sampled,
  space: Space,
  { scheme }: Specification,
  cause: string,
): void {
  const node = h?.findIndex((depth) => depth < dryDepth) ?? -1;
  if (node < 0) return;
  const [key, remedy] =
    scheme.method === "modal"
      ? (["method", 'Use the method "sbp", with its limiter "shoreline".'] as const)
      : (["limiter", 'Use the limiter "shoreline".'] as const);
  throw new ProblemError(
    ["scheme", key],
    `"${scheme[key]}" has no wetting and drying, but ${cause} at ${place(space.placeOfNode(node))}`,
    remedy,
  );
}

function checkInterpolated({ conserved, ground }: Sampled, space: Space, { system }: Specification): void {
  const node = ground.a.findIndex((a, n) => !(a > 0 && plain(system.isPhysical(rowOf(conserved, n), true))));
  if (node < 0) return;
  const problem = `interpolation from the Gauss points undershoots zero at ${place(space.placeOfNode(node))}`;
  throw new ProblemError(["scheme", "sampling"], problem, 'Use the sampling "nodes".');
}

/** The problem's fields in the scheme's own space, checked. */
export function initialOf(problem: Problem, space: Space, specification: Specification): Sampled {
  const { system, scheme } = specification;
  const sampler = new Sampler(space);
  const sample = (at: Sampler): Sampled => system.sample(problem, at);
  const sampled = scheme.sampling === "gauss" ? fromGaussPoints(space, sample) : sample(sampler);
  if (scheme.sampling === "gauss") checkInterpolated(sampled, space, specification);
  if (scheme.limiter === "none") checkWet(sampled, space, specification, "the ground starts dry");
  if (scheme.method === "modal") {
    new Polynomials(space).project(Object.values({ ...sampled.conserved, ...sampled.ground }));
    checkWet(sampled, space, specification, "the polynomial through the first depths falls dry");
  }
  return sampled;
}
