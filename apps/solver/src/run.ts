import { parse } from "node:path";
import { requireFeature } from "@shoal/case";
import { type ErrorNorms, ProblemError } from "@shoal/dg";
import { printDescription } from "./describe.js";
import { RunError, reportFailure } from "./failure.js";
import { Interruption, interruptionSignal } from "./interruption.js";
import { type OpenCase, withCase } from "./open-case.js";
import { exitCodes, type RunFlags } from "./options.js";
import { OutputFolder } from "./output-folder.js";
import { progressDisplay } from "./progress.js";
import { firstNonFinite, printSummary, runSummary } from "./summary.js";
import { gaugeHeader, gaugeLine, stateTable } from "./tables.js";
import { printRows, rounded } from "./wording.js";

/** Gives the exit code. */
export async function run(file: string, flags: RunFlags): Promise<number> {
  // Each rank would run the whole case into the same folder.
  if (Number(process.env.OMPI_COMM_WORLD_SIZE ?? process.env.PMI_SIZE) > 1) requireFeature("runs under MPI");

  return withCase(file, flags, async (opened) => {
    const signal = interruptionSignal();
    const folder = new OutputFolder(flags.out ?? `${parse(file).name}-out`, opened.files.paths);
    if (flags.resume) console.error(`There is no checkpoint in ${folder.path}, so the run starts afresh.`);
    printDescription(opened);

    // Whatever goes wrong, each output that can still be written is.
    const stops: unknown[] = [];
    const attempt = async <Result>(action: () => Promise<Result>): Promise<Result | undefined> => {
      try {
        return await action();
      } catch (error) {
        stops.push(error instanceof ProblemError ? opened.loaded.locate(error) : error);
        return undefined;
      }
    };
    const errorNorms = await attempt(() => advance(opened, folder, signal));
    const isComplete = stops.length === 0;
    if (!isComplete) await attempt(() => writeState(opened, folder));
    await attempt(() => writePicture(opened, folder, isComplete));
    await attempt(() => writeSummary(opened, folder, stops[0], errorNorms));

    printRows(folder.written.map((name) => ["wrote", folder.pathOf(name)]));
    const codes = stops.map((stop) => (stop instanceof Interruption ? stop.exitCode : reportFailure(stop)));
    return codes[0] ?? exitCodes.finished;
  });
}

/** Runs to the end time, and gives the error there if the case has an exact solution. */
async function advance(
  { loaded, simulation }: OpenCase,
  folder: OutputFolder,
  signal: AbortSignal,
): Promise<ErrorNorms | undefined> {
  const { gauges, time } = loaded.problem;
  const kind = simulation.describe().equations;
  const progress = progressDisplay(time.end);
  const table = gauges && folder.stream("gauges.csv");
  try {
    if (gauges) table?.write(gaugeHeader(kind, gauges));
    await simulation.run({
      signal,
      onProgress: progress.update,
      onGauges: (row) => table?.write(gaugeLine(kind, row)),
    });
  } finally {
    progress.close();
    table?.close();
  }
  const errorNorms = loaded.exact && (await simulation.errorNorms(loaded.exact));
  const overflow = firstNonFinite({ ...(await simulation.summary()), errorNorms });
  if (overflow) {
    throw new RunError(
      `the result's ${overflow} is not finite at t = ${time.end} s.\nCheck the case's units.`,
    );
  }
  return errorNorms;
}

async function writeState({ simulation }: OpenCase, folder: OutputFolder): Promise<void> {
  folder.writeWhole(
    "last-good-state.csv",
    stateTable(simulation.describe().equations, await simulation.state()),
  );
}

async function writePicture(
  { files, loaded, simulation }: OpenCase,
  folder: OutputFolder,
  isComplete: boolean,
): Promise<void> {
  const { drawFloodMap } = await import("@shoal/io/picture");
  const { time } = await simulation.summary();
  const picture = drawFloodMap({
    title: loaded.title ?? parse(files.caseFile).name,
    subtitle: `Greatest depth from 0 to ${rounded(time, 6)} s${isComplete ? "" : ", where the run stopped early"}`,
    extent: loaded.extent,
    sample: await simulation.floodMap(),
    gauges: loaded.problem.gauges?.points.map(({ name, x, y = 0 }) => ({ name, x, y })),
  });
  folder.writeWhole("max-depth.png", [picture]);
}

async function writeSummary(
  { simulation, warnings }: OpenCase,
  folder: OutputFolder,
  stop: unknown,
  error: ErrorNorms | undefined,
): Promise<void> {
  const summary = runSummary(await simulation.summary(), { stop, error, warnings });
  folder.writeWhole("summary.json", [`${JSON.stringify(summary, null, 2)}\n`]);
  printSummary(summary);
}
