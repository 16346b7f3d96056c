import { ProblemError, place, rounded } from "../errors.js";
import type { EquationsKind } from "../problem.js";
import type { Description } from "../results.js";
import type { Space } from "../space/space.js";
import type { Specification } from "../specify.js";
import { collapsedShare, huge, invalidState } from "../stepping/control.js";
import type { Driver } from "../stepping/driver.js";
import { dryDepth } from "../systems/films.js";
import type { Sampled } from "../systems/system.js";
import { volumeOf } from "./budget.js";

const mostLimiting = 10;

/** The median is of at most about this many elements, evenly chosen. */
const mostSampled = 100_000;

function ranking(
  { part: { crew, elements } }: Space,
  whole: Space,
  bounds: Float64Array,
  cfl: number,
): Pick<Description["step"], "limiting" | "median"> {
  const stride = Math.ceil(elements.total / mostSampled);
  const [shortest, sample]: [{ element: number; bound: number }[], number[]] = [[], []];
  bounds.forEach((bound, n) => {
    if (bound >= huge / 2) return;
    const element = elements.inWhole(n);
    if (element % stride === 0) sample.push(bound);
    if (bound >= shortest[mostLimiting - 1]?.bound) return;
    shortest.splice(shortest.findLastIndex((other) => other.bound <= bound) + 1, 0, { element, bound });
    shortest.splice(mostLimiting);
  });
  const limiting = crew
    .all(shortest)
    .flat()
    .sort((a, b) => a.bound - b.bound || a.element - b.element)
    .slice(0, mostLimiting)
    .map(({ element, bound }) => ({ element, place: whole.placeOfElement(element), seconds: cfl * bound }));
  const sorted = Float64Array.from(crew.all(sample).flat()).sort();
  return sorted.length > 0 ? { limiting, median: cfl * sorted[sorted.length >> 1] } : { limiting };
}

/** Describes a run that is about to start, and refuses one that could never finish. */
export async function describe(
  space: Space,
  whole: Space,
  { scheme, stepping, system }: Specification,
  sampled: Sampled,
  driver: Driver,
): Promise<Description> {
  const tightest = await driver.tightestBound();
  const centre = whole.placeOfElement(tightest.element);
  if (tightest.step === invalidState) {
    const problem = `the fluxes are not finite near ${place(centre)}`;
    throw new ProblemError(
      ["initial"],
      problem,
      "Check the units of the bed, the initial state and the boundaries there.",
    );
  }
  const seconds = driver.clock.wantedStep;
  const isLimited = stepping.step === undefined && stepping.cfl * tightest.step <= seconds;
  if (seconds < collapsedShare * stepping.duration) {
    const where = isLimited ? `, set near ${place(centre)},` : "";
    const problem = `steps of ${rounded(seconds, 3)} s${where} would take over ${1 / collapsedShare} to get there`;
    throw new ProblemError(
      ["time", "end"],
      problem,
      "Check the units of time, of the mesh and of the depths.",
    );
  }
  const area = space.integral(() => 1);
  const [{ a, b }, h] = [sampled.ground, sampled.conserved[system.parts[0]]];
  return {
    equations: system.equations.kind as EquationsKind,
    elements: whole.elements,
    nodes: whole.nodes,
    method: scheme.method,
    degree: scheme.degree,
    nodeFamily: scheme.nodes,
    limiter: scheme.limiter,
    integrator: stepping.integrator,
    area,
    bed: b ? space.range(b) : { min: 0, max: 0 },
    ...(a && { section: space.range(a) }),
    depth: space.range(h),
    wetShare: space.integral((node) => Number(!b || h[node] > dryDepth)) / area,
    volume: volumeOf(space, system, sampled),
    localSteps: stepping.localSteps,
    step: {
      seconds,
      ...(isLimited && { limitedAt: centre }),
      ...ranking(space, whole, await driver.bounds(), stepping.cfl),
    },
    expectedSteps: Math.ceil(stepping.duration / seconds),
  };
}
