import { ProblemError, place, rounded } from "../errors.js";
import type { Description } from "../results.js";
import type { Specification } from "../sbp/scheme.js";
import type { Space } from "../space.js";
import { collapsedShare, invalidState } from "../stepping/control.js";
import type { Driver } from "../stepping/driver.js";
import { dryDepth } from "../water.js";
import { rangeOf } from "./extremes.js";

/** Describes a run that is about to start, and refuses one that could never finish. */
export async function describe(
  space: Space,
  { scheme, stepping }: Specification,
  bed: Float64Array,
  h: Float64Array,
  driver: Driver,
): Promise<Description> {
  const tightest = await driver.tightestBound();
  const centre = space.centre(tightest.element);
  if (tightest.step === invalidState) {
    const problem = `the fluxes are not finite near ${place(centre.x, centre.y)}`;
    throw new ProblemError(
      ["initial"],
      problem,
      "Check the units of the bed, the initial state and the boundaries there.",
    );
  }
  const seconds = driver.clock.wantedStep;
  const isLimited = stepping.step === undefined && stepping.cfl * tightest.step <= seconds;
  if (seconds < collapsedShare * stepping.end) {
    const where = isLimited ? `, set near ${place(centre.x, centre.y)},` : "";
    const problem = `steps of ${rounded(seconds, 3)} s${where} would take over ${1 / collapsedShare} to get there`;
    throw new ProblemError(
      ["time", "end"],
      problem,
      "Check the units of time, of the mesh and of the depths.",
    );
  }
  const area = space.integral(() => 1);
  return {
    elements: space.elements,
    nodes: space.nodes,
    degree: scheme.degree,
    nodeFamily: scheme.nodes,
    limiter: scheme.limiter,
    integrator: stepping.integrator,
    area,
    bed: rangeOf(bed),
    depth: rangeOf(h),
    wetShare: space.integral((node) => Number(h[node] > dryDepth)) / area,
    volume: space.integral((node) => h[node]),
    step: isLimited ? { seconds, limitedAt: centre } : { seconds },
    expectedSteps: Math.ceil(stepping.end / seconds),
  };
}
