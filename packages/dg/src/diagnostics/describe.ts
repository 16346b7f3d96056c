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
import { rangeOf } from "./extremes.js";

const mostLimiting = 10;

function ranking(
  space: Space,
  bounds: Float64Array,
  cfl: number,
): Pick<Description["step"], "limiting" | "median"> {
  const sorted = bounds.filter((bound) => bound < huge / 2).sort();
  if (sorted.length === 0) return { limiting: [] };
  const last = sorted[Math.min(mostLimiting, sorted.length) - 1];
  const [shorter, tied]: number[][] = [[], []];
  bounds.forEach((bound, element) => {
    if (bound < last) shorter.push(element);
    else if (bound === last && tied.length < mostLimiting) tied.push(element);
  });
  const limiting = [...shorter.sort((a, b) => bounds[a] - bounds[b]), ...tied]
    .slice(0, mostLimiting)
    .map((element) => ({ element, place: space.placeOfElement(element), seconds: cfl * bounds[element] }));
  return { limiting, median: cfl * sorted[sorted.length >> 1] };
}

/** Describes a run that is about to start, and refuses one that could never finish. */
export async function describe(
  space: Space,
  { scheme, stepping, system }: Specification,
  sampled: Sampled,
  driver: Driver,
): Promise<Description> {
  const tightest = await driver.tightestBound();
  const centre = space.placeOfElement(tightest.element);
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
    elements: space.elements,
    nodes: space.nodes,
    method: scheme.method,
    degree: scheme.degree,
    nodeFamily: scheme.nodes,
    limiter: scheme.limiter,
    integrator: stepping.integrator,
    area,
    bed: b ? rangeOf(b) : { min: 0, max: 0 },
    ...(a && { section: rangeOf(a) }),
    depth: rangeOf(h),
    wetShare: space.integral((node) => Number(!b || h[node] > dryDepth)) / area,
    volume: volumeOf(space, system, sampled),
    localSteps: stepping.localSteps,
    step: {
      seconds,
      ...(isLimited && { limitedAt: centre }),
      ...ranking(space, await driver.bounds(), stepping.cfl),
    },
    expectedSteps: Math.ceil(stepping.duration / seconds),
  };
}
