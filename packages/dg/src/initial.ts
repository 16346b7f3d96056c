import { plain } from "@shoal/kernel";
import { ProblemError, place } from "./errors.js";
import type { SavedRun } from "./observing.js";
import type { Problem } from "./problem.js";
import { fromGaussPoints, type Sampler } from "./sampling.js";
import { nameOf } from "./saving/carried.js";
import { piecesOf, readPart } from "./saving/long-array.js";
import { checkVersion, layoutOf, requireSame } from "./saving/set-up.js";
import { Polynomials } from "./space/polynomials.js";
import { type Columns, rowOf, type Space } from "./space/space.js";
import type { Specification } from "./specify.js";
import { dryDepth } from "./systems/films.js";
import type { Sampled } from "./systems/system.js";

function checkWet(
  { conserved: { h } }: Sampled,
  space: Space,
  { scheme }: Specification,
  cause: string,
): void {
  const node =
    h?.findIndex(
      (depth, n) => depth < dryDepth && space.part.elements.isOwn(Math.floor(n / space.nodesPerElement)),
    ) ?? -1;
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

/** The saved flow of another run, on the same nodes. */
async function savedFlow(
  saved: SavedRun,
  problem: Problem,
  specification: Specification,
  space: Space,
  sampler: Sampler,
): Promise<Columns> {
  checkVersion(saved);
  if (problem.initial && Object.values(problem.initial).some((field) => field !== undefined)) {
    throw new ProblemError(["initial"], "the run starts from a saved one", "Leave it out.");
  }
  const layout = layoutOf(problem, specification);
  requireSame(
    saved.header.setUp,
    layout,
    Object.keys(layout),
    "A run can start from another only on the same mesh and nodes.",
  );
  const {
    nodesPerElement: points,
    part: { elements },
  } = space;
  const flow: Record<string, Float64Array> = {};
  for (const part of specification.system.parts) {
    const values = new Float64Array(space.nodes);
    for (const [from, to] of piecesOf(0, elements.total, points)) {
      if (elements.from(from) === elements.from(to)) continue;
      const held = elements.pick(
        await readPart(saved.arrays[nameOf("state", part)], from * points, to * points),
        points,
        from,
      );
      values.set(held.values, held.firstItem * points);
    }
    flow[part] = sampler.noted(["startFrom"], values);
  }
  return flow;
}

/** The problem's fields in the scheme's own space, checked. */
export async function initialOf(
  problem: Problem,
  space: Space,
  specification: Specification,
  sampler: Sampler,
): Promise<Sampled> {
  const { system, scheme } = specification;
  const flow =
    problem.startFrom && (await savedFlow(problem.startFrom, problem, specification, space, sampler));
  // Only the ground is sampled then, but a nozzle's fields come together.
  const given =
    flow && system.equations.kind === "nozzle"
      ? ({ ...problem, initial: { density: 1, pressure: 1 } } as Problem)
      : problem;
  const sample = (at: Sampler): Sampled => system.sample(given, at);
  const fields = scheme.sampling === "gauss" ? fromGaussPoints(space, sampler, sample) : sample(sampler);
  const sampled = flow ? { ...fields, conserved: flow } : fields;
  if (scheme.sampling === "gauss") checkInterpolated(sampled, space, specification);
  if (scheme.limiter === "none") checkWet(sampled, space, specification, "the ground starts dry");
  if (scheme.method === "modal") {
    new Polynomials(space).project(Object.values({ ...sampled.conserved, ...sampled.ground }));
    checkWet(sampled, space, specification, "the polynomial through the first depths falls dry");
  }
  return sampled;
}
