import {
  assistSimulation,
  createSimulation,
  type ExactSolution,
  type Problem,
  ProblemError,
  type Sharing,
  type Simulation,
} from "@shoal/dg";
import type { Runtime } from "@shoal/kernel";
import type { SourceTerms } from "./physics/source-terms.js";

/** What setting a problem up on its runtime takes. */
export interface Start {
  readonly problem: Problem;
  readonly runtime: Runtime;
  readonly sharing?: Sharing;
  readonly terms?: SourceTerms;
  readonly exact?: ExactSolution;
}

/** The simulation, with the checks that only its nodes allow. */
export async function checkedSimulation(start: Start): Promise<Simulation> {
  const { problem, runtime, sharing, terms, exact } = start;
  const simulation = await createSimulation(problem, runtime, sharing).catch(async (error) => {
    if (mayBlameSource(start, error)) {
      const plain = await createSimulation({ ...problem, source: undefined }, runtime, sharing);
      await terms?.check(plain).finally(() => plain.dispose());
    }
    throw error;
  });
  try {
    await terms?.check(simulation);
    // Meets now, at the same points, any NaN that the exact solution would give after the run.
    if (exact) await simulation.errorNorms(frozenAt(exact, problem.time.end));
    return simulation;
  } catch (error) {
    await simulation.dispose();
    throw error;
  }
}

/** What the other ranks do for `checkedSimulation`, and for the rest of that simulation's life. */
export async function assist(start: Start): Promise<void> {
  const { problem, runtime, sharing } = start;
  if (!sharing) return;
  await assistSimulation(problem, runtime, sharing).catch(async (error) => {
    if (mayBlameSource(start, error))
      await assistSimulation({ ...problem, source: undefined }, runtime, sharing);
    throw error;
  });
}

/** The solver blames the initial state for any rate that is not finite there, though a source may be the cause. */
function mayBlameSource({ terms }: Start, error: unknown): boolean {
  return terms !== undefined && error instanceof ProblemError && error.path.join() === "initial";
}

function frozenAt(exact: ExactSolution, time: number): ExactSolution {
  const frozen = Object.entries(exact).map(([key, field]) => [
    key,
    (x: number, y: number) => field(x, y, time),
  ]);
  return Object.fromEntries(frozen);
}
