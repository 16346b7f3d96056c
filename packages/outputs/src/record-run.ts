import { type ErrorNorms, ProblemError, type Progress, SimulationError } from "@shoal/dg";
import { isLoss, OutputError, RunError } from "./errors.js";
import { Recording } from "./recording.js";
import { writeResults } from "./results.js";
import type { Run } from "./run.js";
import type { StartMode } from "./starting.js";
import { type Circumstances, type RunSummary, reportEnding, runSummary, writeSummary } from "./summary.js";
import { endWarnings, resultWarnings, startWarnings } from "./warnings.js";

/** For `recordRun`. */
export interface RecordOptions {
  /** What to do if the folder holds an earlier run. The default is to refuse it. */
  readonly mode?: StartMode;
  /** Stops the run, which is then saved and can be resumed. */
  readonly signal?: AbortSignal;
  /** Is called between steps. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Runs a simulation that has not yet stepped, writes all that `shoal run` writes, and gives the summary.
 *
 * If the folder cannot be taken, it rejects with a `CaseError` and changes no result. If the run fails or is aborted,
 * it first writes what it still can, and then rejects with the error or the signal's reason.
 */
export async function recordRun(run: Run, { mode, ...options }: RecordOptions = {}): Promise<RunSummary> {
  const warnings = startWarnings(run.loaded, run.simulation.describe());
  const { summary, failures } = await recordToEnd(await Recording.open(run, mode), { ...options, warnings });
  if (summary?.status === "finished") return summary;
  throw failures.length > 0 ? failures[0] : options.signal?.reason;
}

export interface Outcome extends Pick<Circumstances, "failures" | "isInterrupted"> {
  /** Absent if the flow was lost, or the summary could not be written. */
  readonly summary?: RunSummary;
  /** The time of the last step, if the flow was lost with a GPU or a thread. */
  readonly lostAt?: number;
  /** Those that only the end could give. */
  readonly warnings: readonly string[];
}

/** After anything that goes wrong, each output that can still be written is. `warnings` are those known so far. */
export async function recordToEnd(
  recording: Recording,
  options: Omit<RecordOptions, "mode"> & Pick<Circumstances, "warnings" | "adapter" | "mpi">,
): Promise<Outcome> {
  const { signal, onProgress, adapter, mpi } = options;
  const { run, resumedFrom } = recording;
  const { loaded, simulation, folder } = run;
  const ended = { failures: [] as unknown[], isInterrupted: false };
  const { failures } = ended;
  const attempt = <Result>(action: () => Promise<Result>): Promise<Result | undefined> =>
    action().catch((error) => {
      if (signal?.aborted && error === signal.reason) ended.isInterrupted = true;
      // A lost device gives the same error to everything that is asked of it.
      else if (!failures.includes(error))
        failures.push(error instanceof ProblemError ? loaded.locate(error) : error);
      return undefined;
    });

  const { time, steps, rejectedSteps, elements, nodes, backend, precision, ranks } =
    await simulation.summary();
  let progress: Progress = { time, steps, rejectedSteps };
  const error = await attempt(async () => {
    await recording.advance({
      signal,
      onProgress(latest) {
        progress = latest;
        onProgress?.(latest);
      },
    });
    return checkedErrorNorms(run);
  });
  const isFinished = failures.length === 0 && !ended.isInterrupted;
  if (failures.every((failure) => failure instanceof SimulationError))
    await attempt(() => recording.close(isFinished));

  const reached = failures.some(isLoss) ? undefined : await attempt(() => simulation.summary());
  const late = reached ? [...endWarnings(reached, isFinished), ...resultWarnings(run, reached)] : [];
  const warnings = [...options.warnings, ...recording.warnings, ...late];
  const circumstances = { ...ended, resumedFrom, adapter, mpi, partition: loaded.partition, error, warnings };
  if (!reached) {
    const known = { ...progress, elements, nodes, backend, precision, ranks };
    await attempt(() => writeSummary(folder, runSummary(known, circumstances)));
    return { ...ended, lostAt: progress.time, warnings: late };
  }
  if (!failures.some((failure) => failure instanceof OutputError))
    await attempt(() => writeResults(recording, reportEnding(runSummary(reached, circumstances))));
  const summary = runSummary(reached, circumstances);
  const written = await attempt(() => writeSummary(folder, summary).then(() => summary));
  return { ...ended, summary: written, warnings: late };
}

/** The error at the end, if the case has an exact solution. Throws if any result is not finite. */
export async function checkedErrorNorms({ loaded, simulation }: Run): Promise<ErrorNorms | undefined> {
  const summary = await simulation.summary();
  const errorNorms = loaded.exact && (await simulation.errorNorms(loaded.exact));
  const overflow = firstNonFinite({ ...summary, errorNorms });
  if (!overflow) return errorNorms;
  throw new RunError(
    `the result's ${overflow} is not finite at t = ${summary.time} s.\nCheck the case's units.`,
  );
}

/** The name of the first number in `value` that is not finite. JSON would write it as null. */
function firstNonFinite(value: object): string | undefined {
  let name: string | undefined;
  JSON.stringify(value, (key, entry) => {
    if (typeof entry === "number" && !Number.isFinite(entry)) name ??= key;
    return entry;
  });
  return name;
}
