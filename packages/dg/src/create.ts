import type { Kernel, Runtime } from "@shoal/kernel";
import { describe } from "./diagnostics/describe.js";
import { Gauges } from "./diagnostics/gauges.js";
import { Reader } from "./diagnostics/reader.js";
import { Sections } from "./diagnostics/sections.js";
import { ProblemError, rounded } from "./errors.js";
import { initialOf } from "./initial.js";
import { LoadedSimulation } from "./loaded-simulation.js";
import type { ChannelProblem, NozzleProblem, PlanarProblem, Problem, WaterProblem } from "./problem.js";
import { Sampler } from "./sampling.js";
import { Discretisation } from "./scheme/discretisation.js";
import { courantLimit } from "./scheme/stability.js";
import type { Simulation } from "./simulation.js";
import { curveOrder } from "./space/curve-order.js";
import { Space } from "./space/space.js";
import { type Specification, specify } from "./specify.js";
import { Driver, roundOf } from "./stepping/driver.js";
import { measure } from "./trial.js";

/** Forcing may bring water to dry ground at any time, so steps stay short enough for waves in this depth, in metres. */
const arrivingDepth = 0.01;

function longestStep(specification: Specification, isForced: boolean, smallestSize: number): number {
  const { stepping, system } = specification;
  const celerity = isForced ? Math.sqrt(system.gravity * arrivingDepth) : 0;
  return Math.min(stepping.duration, (courantLimit(specification) * smallestSize) / celerity);
}

function checkFits(kernels: readonly Kernel[], space: Space, runtime: Runtime): void {
  const bytes = runtime.bytesFor(kernels);
  if (bytes <= runtime.maxBytes) return;
  const [needed, held] = [bytes, runtime.maxBytes].map((count) => rounded(count / 2 ** 30, 3));
  const problem = `its ${space.elements} elements need ${needed} GiB, and the runtime holds ${held} GiB`;
  throw new ProblemError(["mesh"], problem, "Use fewer elements, a lower degree or single precision.");
}

/** Checks a problem, compiles its kernels and loads its initial state. Bad input is a `ProblemError`. */
export function createSimulation(
  problem: PlanarProblem,
  runtime: Runtime,
): Promise<Simulation<"shallow-water">>;
export function createSimulation(problem: ChannelProblem, runtime: Runtime): Promise<Simulation<"channel">>;
export function createSimulation(problem: NozzleProblem, runtime: Runtime): Promise<Simulation<"nozzle">>;
export function createSimulation(problem: Problem, runtime: Runtime): Promise<Simulation>;
export async function createSimulation(problem: Problem, runtime: Runtime): Promise<Simulation> {
  const specification = specify(problem, runtime);
  const { stepping, system } = specification;
  const discretisation = new Discretisation(specification, curveOrder(problem.mesh));
  const space = new Space(problem.mesh, discretisation.elements.rule);
  const round = roundOf(discretisation);
  const gauges = problem.gauges && new Gauges(problem.gauges, space.shape, stepping, discretisation);
  const kernels = [...round, ...discretisation.occasional, ...(gauges ? [gauges.recorder.kernel] : [])];
  checkFits(kernels, space, runtime);
  const sampler = new Sampler(space);
  const initial = initialOf(problem, space, specification, sampler);
  const { ground } = initial;
  const { bed = 0 }: WaterProblem = problem;

  const program = await runtime.load(kernels);
  try {
    const geometry = discretisation.load(program, space, initial, sampler);
    const sections = new Sections(problem.sections ?? [], space, specification, geometry);
    const isForced = discretisation.forcing.series.length > 0 || problem.source !== undefined;
    const driver = await Driver.start(
      program,
      round,
      discretisation,
      specification,
      longestStep(specification, isForced, geometry.smallestSize),
    );
    const description = await describe(
      space,
      specification,
      { ground, conserved: await program.read(discretisation.state.field) },
      driver,
    );
    gauges?.recorder.load(program);
    await gauges?.catchUp(program, driver);
    const reader = new Reader(space, system, ground, bed);
    const parts = {
      problem,
      sampled: sampler.digests,
      sections,
      specification,
      discretisation,
      space,
      ground,
      runtime,
      program,
      driver,
      description,
      reader,
      gauges,
    };
    return new LoadedSimulation(parts, (await measure(parts)).diagnostics.entropy);
  } catch (error) {
    await program.dispose();
    throw error;
  }
}
