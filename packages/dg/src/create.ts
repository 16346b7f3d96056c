import type { Kernel, Runtime } from "@shoal/kernel";
import { type PointLocator, pointLocator } from "@shoal/mesh";
import { describe } from "./diagnostics/describe.js";
import { Gauges, locateGauges } from "./diagnostics/gauges.js";
import { ProblemError, place, rounded } from "./errors.js";
import type { Problem } from "./problem.js";
import { sampleProblem } from "./sampling.js";
import { elementSize } from "./sbp/geometry.js";
import { SbpScheme, type Specification } from "./sbp/scheme.js";
import { courantLimit } from "./sbp/stability.js";
import { LoadedSimulation, type Simulation } from "./simulation.js";
import { Space } from "./space.js";
import { specify } from "./specify.js";
import { Driver, roundOf } from "./stepping/driver.js";
import { dryDepth } from "./water.js";

/** Forcing may bring water to dry ground at any time, so steps stay short enough for waves in this depth, in metres. */
const arrivingDepth = 0.01;

function longestStep(space: Space, scheme: SbpScheme, { stepping, water }: Specification): number {
  if (scheme.forcing.series.length === 0) return stepping.end;
  let size = Infinity;
  for (let element = 0; element < space.elements; element++)
    size = Math.min(size, elementSize(space.mesh, element));
  const celerity = Math.sqrt(water.equations.gravity * arrivingDepth);
  return Math.min(stepping.end, (courantLimit(space.operators, stepping.integrator) * size) / celerity);
}

function checkFits(round: readonly Kernel[], space: Space, runtime: Runtime): void {
  const bytes = runtime.bytesFor(round);
  if (bytes <= runtime.maxBytes) return;
  const [needed, held] = [bytes, runtime.maxBytes].map((count) => rounded(count / 2 ** 30, 3));
  const problem = `its ${space.elements} elements need ${needed} GiB, and the runtime holds ${held} GiB`;
  throw new ProblemError(["mesh"], problem, "Use fewer elements, a lower degree or single precision.");
}

function checkWet(depths: Float64Array, space: Space): void {
  const node = depths.findIndex((depth) => depth < dryDepth);
  if (node < 0) return;
  const { x, y } = space.position(node);
  const problem = `"none" has no wetting and drying, but the ground starts dry at ${place(x, y)}`;
  throw new ProblemError(["scheme", "limiter"], problem, 'Use the limiter "shoreline".');
}

/** Checks a problem, compiles its kernels and loads its initial state. Bad input is a `ProblemError`. */
export async function createSimulation(problem: Problem, runtime: Runtime): Promise<Simulation> {
  const specification = specify(problem, runtime.precision);
  const scheme = new SbpScheme(specification);
  const space = new Space(problem.mesh, scheme.operators);
  const round = roundOf(scheme);
  checkFits(round, space, runtime);
  let locator: PointLocator | undefined;
  const locate: PointLocator = (x, y) => {
    locator ??= pointLocator(problem.mesh);
    return locator(x, y);
  };
  const locations = problem.gauges ? locateGauges(problem.gauges, space, locate) : [];
  const sampled = sampleProblem(space, problem);
  if (specification.scheme.limiter === "none") checkWet(sampled.h, space);
  const { stepping } = specification;
  const bed = { field: problem.bed ?? 0, nodal: sampled.bed };
  const gauges = problem.gauges && new Gauges(problem.gauges, locations, space, bed, stepping.end);

  const program = await runtime.load(round);
  try {
    scheme.load(program, space, sampled);
    const driver = await Driver.start(
      program,
      round,
      scheme,
      stepping,
      longestStep(space, scheme, specification),
    );
    const { h } = await program.read(scheme.state.field);
    const description = await describe(space, specification, sampled.bed, h, driver);
    return new LoadedSimulation({
      specification,
      scheme,
      space,
      runtime,
      program,
      driver,
      description,
      bed,
      locate,
      gauges,
    });
  } catch (error) {
    await program.dispose();
    throw error;
  }
}
