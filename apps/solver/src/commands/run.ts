import { parse } from "node:path";
import { type Folder, OutputError } from "@shoal/outputs";
import { isLoss, type Outcome, Recording, recordToEnd } from "@shoal/outputs/internal";
import { withOutputFolder } from "@shoal/outputs/node";
import { reportFailure } from "../failure.js";
import { exitCodes, type RunFlags } from "../flags.js";
import { exitCodeOf, Interruptions } from "../machine/interruption.js";
import type { Job } from "../machine/ranks.js";
import { printDescription } from "../terminal/describe.js";
import { progressDisplay } from "../terminal/progress.js";
import { printFiles, printSummary } from "../terminal/summary.js";
import { printWarnings, rounded } from "../terminal/wording.js";
import { type OpenCase, withCase } from "./open-case.js";

/** Gives the exit code. */
export async function run(file: string, flags: RunFlags, job?: Job): Promise<number> {
  const interruptions = new Interruptions();
  return withCase(file, flags, job && interruptions.sharedIn(job), (opened) =>
    withOutputFolder(
      flags.out ?? `${parse(file).name}-out`,
      (folder) => interruptions.during((signal) => runInto(folder, opened, flags, signal)),
      { inputs: opened.files.paths },
    ),
  );
}

async function runInto(
  folder: Folder,
  opened: OpenCase,
  flags: RunFlags,
  signal: AbortSignal,
): Promise<number> {
  const { loaded, simulation, adapter, warnings, job } = opened;
  const mode = flags.resume ? "resume" : flags.overwrite ? "overwrite" : "refuse";
  const recording = await Recording.open({ loaded, simulation, folder }, mode);
  printWarnings(recording.warnings);
  const { resumedFrom } = recording;
  if (resumedFrom !== undefined)
    console.error(`Resuming from the checkpoint at t = ${rounded(resumedFrom, 8)} s.`);
  else if (flags.resume)
    console.error(`There is no checkpoint in ${folder.pathOf("")}, so the run starts afresh.`);
  printDescription(opened);

  const display = progressDisplay({ ...loaded.problem.time, resumedFrom });
  const mpi = loaded.partition && job?.team.library;
  const options = { signal, onProgress: display.update, warnings, adapter, mpi };
  const outcome = await recordToEnd(recording, options).finally(display.close);
  printWarnings(outcome.warnings);
  if (outcome.summary) printSummary(loaded.equations, outcome.summary);
  if (outcome.lostAt !== undefined)
    console.log(
      `Failed after t = ${rounded(outcome.lostAt, 8)} s; the flow since the last checkpoint is lost`,
    );
  await printFiles(folder);
  return reportStops(outcome, signal);
}

/** Gives the exit code. An interruption that could not be saved is a failure. */
function reportStops({ failures, isInterrupted }: Outcome, signal: AbortSignal): number {
  const codes = failures.map(reportFailure);
  if (isInterrupted || failures[0] instanceof OutputError || isLoss(failures[0]))
    console.error("Add --resume to the same command to go on from the last checkpoint.");
  return codes[0] ?? (isInterrupted ? exitCodeOf(signal) : exitCodes.finished);
}
