import { parse } from "node:path";
import { type ErrorNorms, ProblemError, type Progress, SimulationError } from "@shoal/dg";
import { endWarnings, type Folder, Recording, resultWarnings, writeResults } from "@shoal/outputs";
import { printDescription } from "./describe.js";
import { isLoss, OutputError, RunError, reportFailure } from "./failure.js";
import { Interruption, Interruptions } from "./interruption.js";
import { type OpenCase, withCase } from "./open-case.js";
import { exitCodes, type RunFlags } from "./options.js";
import { withOutputFolder } from "./output-folder.js";
import { progressDisplay } from "./progress.js";
import type { Job } from "./ranks.js";
import { firstNonFinite, printSummary, reportEnding, runSummary, writeSummary } from "./summary.js";
import { printWarnings } from "./warnings.js";
import { printRows, rounded } from "./wording.js";

/** Gives the exit code. */
export async function run(file: string, flags: RunFlags, job?: Job): Promise<number> {
  const interruptions = new Interruptions();
  return withCase(file, flags, job && interruptions.sharedIn(job), (opened) =>
    withOutputFolder(flags.out ?? `${parse(file).name}-out`, opened.files.paths, async (folder) => {
      const signal = interruptions.listen();
      const mode = flags.resume ? "resume" : flags.overwrite ? "overwrite" : "refuse";
      const recording = await Recording.open({ ...opened, folder }, mode);
      printWarnings(recording.warnings);
      const { resumedFrom } = recording;
      if (resumedFrom !== undefined)
        console.error(`Resuming from the checkpoint at t = ${rounded(resumedFrom, 8)} s.`);
      else if (flags.resume)
        console.error(`There is no checkpoint in ${folder.pathOf("")}, so the run starts afresh.`);
      printDescription(opened);

      const stops = new Stops(opened);
      await record(opened, recording, stops, {
        signal,
        precision: opened.adapter ? "f32" : (flags.precision ?? "f64"),
      });
      await printFiles(folder);
      return stops.report();
    }),
  );
}

/** What has gone wrong. After any of it, each output that can still be written is. */
class Stops {
  readonly all: unknown[] = [];

  constructor(private readonly opened: OpenCase) {}

  async attempt<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      // A lost device gives the same error to everything that is asked of it.
      if (!this.all.includes(error))
        this.all.push(error instanceof ProblemError ? this.opened.loaded.locate(error) : error);
      return undefined;
    }
  }

  get isDiskFailing(): boolean {
    return this.all.some((stop) => stop instanceof OutputError);
  }

  /** Prints them, and gives the exit code. An interruption that could not be saved is a failure. */
  report(): number {
    const [first] = this.all;
    const codes = this.all.filter((stop) => !(stop instanceof Interruption)).map(reportFailure);
    if (first instanceof Interruption || first instanceof OutputError || isLoss(first))
      console.error("Add --resume to the same command to go on from the last checkpoint.");
    return codes[0] ?? (first instanceof Interruption ? first.exitCode : exitCodes.finished);
  }
}

async function record(
  opened: OpenCase,
  recording: Recording,
  stops: Stops,
  { signal, precision }: { signal: AbortSignal; precision: string },
): Promise<void> {
  const { loaded, simulation, description, adapter } = opened;
  const { partition } = loaded;
  const mpi = partition && opened.job?.team.library;
  const { run, resumedFrom } = recording;
  let progress: Progress = { time: simulation.frame().time, steps: 0, rejectedSteps: 0 };
  const display = progressDisplay({ ...loaded.problem.time, resumedFrom });
  const error = await stops.attempt(async () => {
    const onProgress = (latest: Progress): void => {
      progress = latest;
      display.update(latest);
    };
    await recording.advance({ signal, onProgress }).finally(() => display.close());
    return checkedErrorNorms(opened);
  });
  const isFinished = stops.all.length === 0;
  if (stops.all.every((stop) => stop instanceof Interruption || stop instanceof SimulationError))
    await stops.attempt(() => recording.close(isFinished));

  const reached = stops.all.some(isLoss) ? undefined : await stops.attempt(() => simulation.summary());
  const late = reached ? [...endWarnings(reached, isFinished), ...resultWarnings(run, reached)] : [];
  printWarnings(late);
  const warnings = [...opened.warnings, ...recording.warnings, ...late];
  const ending = () => ({ stops: stops.all, resumedFrom, adapter, error, warnings, mpi, partition });
  if (!reached) {
    const { elements, nodes } = description;
    const known = { ...progress, elements, nodes, backend: adapter ? "gpu" : "cpu", precision, ranks: 1 };
    await stops.attempt(() => writeSummary(run.folder, runSummary(known, ending())));
    console.log(
      `Failed after t = ${rounded(progress.time, 8)} s; the flow since the last checkpoint is lost`,
    );
    return;
  }
  if (!stops.isDiskFailing)
    await stops.attempt(() => writeResults(recording, reportEnding(runSummary(reached, ending()))));
  await stops.attempt(async () => {
    const summary = runSummary(reached, ending());
    await writeSummary(run.folder, summary);
    printSummary(loaded.equations, summary);
  });
}

/** The error at the end, if the case has an exact solution. Throws if any result is not finite. */
async function checkedErrorNorms({ loaded, simulation }: OpenCase): Promise<ErrorNorms | undefined> {
  const summary = await simulation.summary();
  const errorNorms = loaded.exact && (await simulation.errorNorms(loaded.exact));
  const overflow = firstNonFinite({ ...summary, errorNorms });
  if (!overflow) return errorNorms;
  throw new RunError(
    `the result's ${overflow} is not finite at t = ${summary.time} s.\nCheck the case's units.`,
  );
}

async function printFiles(folder: Folder): Promise<void> {
  const own = [...(await folder.list())].flatMap(([name, standing]) => (standing === "own" ? [name] : []));
  const kinds = [
    ...new Set(own.map((name) => name.replace(/\/.*/, "/").replace(/.*(\.tif|\.checkpoint)$/, "*$1"))),
  ];
  printRows([
    ["wrote", `${folder.pathOf("")}: ${kinds.join(" ")}`],
    ...own.filter((name) => name.endsWith(".png")).map((name) => ["picture", folder.pathOf(name)] as const),
    ...(own.includes("report.html") ? [["open", folder.pathOf("report.html")] as const] : []),
  ]);
}
