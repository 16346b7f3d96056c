import type { Experiment, ExperimentInfo } from "./experiment.js";
import { experimentsNamed } from "./experiments/index.js";
import { Lab, type LabOptions } from "./lab.js";
import { type Outcome, RESULTS_VERSION, type Results } from "./results.js";
import { lackOfData } from "./shelf.js";

/** Where experiments run, and who is told of their progress. */
export interface VerifyOptions extends LabOptions {
  /** What the results are to say of the GPU that `runtime` uses. */
  readonly adapter?: string;
  onStart?(experiment: ExperimentInfo): void;
  onOutcome?(outcome: Outcome): void;
}

/**
 * Runs the experiments with these names or in these groups, as `shoal verify` does; no names run all. After an abort
 * it gives those that ended, and lists the rest as pending.
 */
export async function verify(names: readonly string[], options: VerifyOptions): Promise<Results> {
  return runExperiments(experimentsNamed(names), options);
}

export async function runExperiments(
  experiments: readonly Experiment[],
  options: VerifyOptions,
): Promise<Results> {
  const outcomes: Outcome[] = [];
  for (const experiment of experiments) {
    options.onStart?.(experiment);
    const outcome = await outcomeOf(experiment, options);
    if (options.signal?.aborted) break;
    outcomes.push(outcome);
    options.onOutcome?.(outcome);
  }
  const { backend, precision, threads } = options.runtime;
  return {
    version: RESULTS_VERSION,
    size: options.full ? "full" : "quick",
    backend,
    precision,
    threads,
    adapter: options.adapter,
    pending: experiments.slice(outcomes.length).map(({ name }) => name),
    experiments: outcomes,
  };
}

async function outcomeOf(
  { run, runSeed: _, ...description }: Experiment,
  options: LabOptions,
): Promise<Outcome> {
  const lab = new Lab(options);
  const started = performance.now();
  const outcome = (verdict: Outcome["verdict"], reason?: string): Outcome => ({
    ...description,
    verdict,
    reason,
    seconds: (performance.now() - started) / 1e3,
    ...lab.findings,
  });

  const lack = lackOfData(options.shelf, description.data);
  if (lack) return outcome("skipped", lack);
  try {
    await run(lab);
  } catch (error) {
    return outcome("miss", error instanceof Error ? error.message : String(error));
  }
  const verdicts = lab.findings.checks.map(({ verdict }) => verdict);
  if (verdicts.includes("miss")) return outcome("miss");
  return verdicts.includes("pass") ? outcome("pass") : outcome("miss", "it checked nothing against a target");
}
