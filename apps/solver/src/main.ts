import { type Launch, launchOf } from "@shoal/mpi/launch";
import { CommanderError } from "commander";
import { exitCodes } from "./flags.js";
import type { Job } from "./machine/ranks.js";
import { shoalProgram } from "./program.js";

const ignore = (): void => {};

/** Runs the command and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  // A closed pipe, as under `| head`, is no reason to lose a run.
  for (const stream of [process.stdout, process.stderr]) stream.off("error", ignore).on("error", ignore);

  let launch: Launch | undefined;
  try {
    launch = launchOf(process.env);
  } catch (error) {
    console.error(`error: ${(error as Error).message}`);
    return exitCodes.badInput;
  }
  if (!launch) return perform(argv);
  return (await import("./machine/ranks.js")).asRank(launch, (job) => perform(argv, job));
}

async function perform(argv: readonly string[], job?: Job): Promise<number> {
  let exitCode: number = exitCodes.finished;
  const setExitCode = (code: number): void => {
    exitCode = code;
  };
  try {
    await shoalProgram(setExitCode, job).parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError)
      return error.exitCode === 0 ? exitCodes.finished : exitCodes.badInput;
    if (job?.team.rank) job.team.abort(`Rank ${job.team.rank} failed: ${error}`, exitCodes.failed);
    const code = (await import("./failure.js")).reportFailure(error);
    // The other ranks may not know of it, and would wait for ever.
    if (code !== exitCodes.badInput) job?.team.abort("", code);
    return code;
  }
}
