import type { Kernel, Runtime } from "@shoal/kernel";
import { describe } from "./diagnostics/describe.js";
import { Gauges } from "./diagnostics/gauges.js";
import { Reader } from "./diagnostics/reader.js";
import { Sections } from "./diagnostics/sections.js";
import { ProblemError, rounded } from "./errors.js";
import { initialOf } from "./initial.js";
import { LoadedSimulation } from "./loaded-simulation.js";
import { type Part, partOf, wholePart } from "./parallel/part.js";
import { Ranks } from "./parallel/ranks.js";
import { Remote } from "./parallel/remote.js";
import { Share } from "./parallel/share.js";
import type { Sharing } from "./parallel/team.js";
import type { ChannelProblem, NozzleProblem, PlanarProblem, Problem, WaterProblem } from "./problem.js";
import { Sampler } from "./sampling.js";
import { Discretisation } from "./scheme/discretisation.js";
import { courantLimit } from "./scheme/stability.js";
import type { Simulation } from "./simulation.js";
import { Space } from "./space/space.js";
import { onPart, type Specification, specify } from "./specify.js";
import { Driver, roundOf } from "./stepping/driver.js";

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

async function load(
  problem: Problem,
  specification: Specification,
  part: Part,
  runtime: Runtime,
): Promise<Share> {
  const { stepping, system } = specification;
  const discretisation = new Discretisation(specification, part);
  const { rule } = discretisation.elements;
  const space = new Space(part, rule);
  const whole = part.crew.team ? new Space(wholePart(problem.mesh), rule) : space;
  const round = roundOf(discretisation);
  const gauges = problem.gauges && new Gauges(problem.gauges, space, whole.shape, stepping, discretisation);
  const kernels = [...round, ...discretisation.occasional, ...(gauges ? [gauges.recorder.kernel] : [])];
  checkFits(kernels, space, runtime);
  const sampler = new Sampler(space);
  const initial = await initialOf(problem, space, specification, sampler);
  const { ground } = initial;
  const { bed = 0 }: WaterProblem = problem;

  const own = await runtime.load(kernels);
  try {
    const program = discretisation.halo?.attach(own) ?? own;
    const geometry = discretisation.load(program, space, initial, sampler);
    const sections = new Sections(problem.sections ?? [], space, specification, geometry);
    const isForced = discretisation.forcing.series.length > 0 || problem.source !== undefined;
    const smallestSize = Math.min(...part.crew.all(geometry.smallestSize));
    const longest = longestStep(specification, isForced, smallestSize);
    const driver = await Driver.start(program, round, discretisation, part, specification, longest);
    const conserved = await program.read(discretisation.state.field);
    const description = await describe(space, whole, specification, { ground, conserved }, driver);
    gauges?.recorder.load(program);
    await gauges?.catchUp(program, driver);
    const reader = new Reader(space, system, ground, bed);
    const sampled = sampler.digests();
    return new Share({
      problem,
      sampled,
      sections,
      specification,
      discretisation,
      space,
      whole,
      ground,
      runtime,
      program,
      driver,
      description,
      reader,
      gauges,
    });
  } catch (error) {
    await own.dispose();
    throw error;
  }
}

function shareOf(problem: Problem, runtime: Runtime, sharing: Sharing | undefined): Promise<Share> {
  const specification = specify(problem, runtime);
  const part = partOf(
    problem.mesh,
    sharing,
    specification.conditions.map(({ kind }) => kind.isInlet === true),
  );
  return part.crew.together(() => load(problem, onPart(specification, part), part, runtime));
}

/**
 * Checks a problem, compiles its kernels and loads its initial state. Bad input is a `ProblemError`. With `sharing`,
 * rank 0 calls this, and every other rank calls `assistSimulation`.
 */
export function createSimulation(
  problem: PlanarProblem,
  runtime: Runtime,
  sharing?: Sharing,
): Promise<Simulation<"shallow-water">>;
export function createSimulation(problem: ChannelProblem, runtime: Runtime): Promise<Simulation<"channel">>;
export function createSimulation(problem: NozzleProblem, runtime: Runtime): Promise<Simulation<"nozzle">>;
export function createSimulation(problem: Problem, runtime: Runtime, sharing?: Sharing): Promise<Simulation>;
export async function createSimulation(
  problem: Problem,
  runtime: Runtime,
  sharing?: Sharing,
): Promise<Simulation> {
  if (sharing?.team.rank) throw new RangeError("Only rank 0 creates a simulation. The others assist it.");
  const ranks = new Ranks(await shareOf(problem, runtime, sharing), sharing?.owners);
  try {
    return new LoadedSimulation(ranks, (await ranks.remote.all("diagnostics")).entropy);
  } catch (error) {
    await ranks.remote.close("dispose");
    throw error;
  }
}

/** Does one rank's share of the work of rank 0's simulation, until that is disposed of. It fails to start where that does. */
export async function assistSimulation(problem: Problem, runtime: Runtime, sharing: Sharing): Promise<void> {
  if (sharing.team.rank === 0) throw new RangeError("Rank 0 creates the simulation that the others assist.");
  await new Remote(await shareOf(problem, runtime, sharing), sharing.team).serve("dispose");
}
