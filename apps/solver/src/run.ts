import { parse } from "node:path";
import { requireFeature } from "@shoal/case";
import { type ErrorNorms, type NodalState, ProblemError, type Progress } from "@shoal/dg";
import { printDescription } from "./describe.js";
import { isGpuError, RunError, reportFailure } from "./failure.js";
import { Interruption, interruptionSignal } from "./interruption.js";
import { type OpenCase, withCase } from "./open-case.js";
import { exitCodes, type RunFlags } from "./options.js";
import { type OutputFile, OutputFolder } from "./output-folder.js";
import { floodPicture, profilePicture } from "./pictures.js";
import { profileColumns } from "./profile.js";
import { progressDisplay } from "./progress.js";
import { firstNonFinite, printSummary, runSummary } from "./summary.js";
import {
  diagnosticsHeader,
  diagnosticsLine,
  gaugeHeader,
  gaugeLine,
  nodeTable,
  stateTable,
} from "./tables.js";
import { endWarnings, printWarnings } from "./warnings.js";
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
        // A lost device gives the same error to everything that is asked of it.
        if (!stops.includes(error))
          stops.push(error instanceof ProblemError ? opened.loaded.locate(error) : error);
        return undefined;
      }
    };
    let progress: Progress = { time: opened.loaded.problem.time.start ?? 0, steps: 0, rejectedSteps: 0 };
    const errorNorms = await attempt(() =>
      advance(opened, folder, signal, (latest) => {
        progress = latest;
      }),
    );
    const isComplete = stops.length === 0;
    if (!isComplete) await attempt(() => writeState(opened, folder));
    const writeResult = opened.loaded.equations === "shallow-water" ? writeFloodMap : writeProfile;
    await attempt(() => writeResult(opened, folder, isComplete));
    await attempt(() => writeSummary(opened, folder, { stop: stops[0], error: errorNorms, isComplete }));
    if (stops.some(isGpuError) && !folder.written.includes("summary.json"))
      await attempt(async () => writeLastKnown(opened, folder, progress, stops.find(isGpuError)));

    printRows(folder.written.map((name) => ["wrote", folder.pathOf(name)]));
    const codes = stops.map((stop) => (stop instanceof Interruption ? stop.exitCode : reportFailure(stop)));
    return codes[0] ?? exitCodes.finished;
  });
}

/** Runs to the end time or a steady state, and gives the error there if the case has an exact solution. */
async function advance(
  { loaded, simulation }: OpenCase,
  folder: OutputFolder,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<ErrorNorms | undefined> {
  const { equations, problem } = loaded;
  const { gauges, diagnostics } = problem;
  const progress = progressDisplay(problem.time);
  const tables: { gauges?: OutputFile; diagnostics?: OutputFile } = {};
  try {
    if (gauges) {
      tables.gauges = folder.stream("gauges.csv");
      tables.gauges.write(gaugeHeader(equations, gauges));
    }
    if (diagnostics) {
      tables.diagnostics = folder.stream("diagnostics.csv");
      tables.diagnostics.write(diagnosticsHeader);
    }
    await simulation.run({
      signal,
      onProgress(latest): void {
        onProgress(latest);
        progress.update(latest);
      },
      onGauges: (row) => tables.gauges?.write(gaugeLine(equations, row)),
      onDiagnostics: (row) => tables.diagnostics?.write(diagnosticsLine(row)),
    });
  } finally {
    progress.close();
    for (const table of Object.values(tables)) table.close();
  }
  const summary = await simulation.summary();
  const errorNorms = loaded.exact && (await simulation.errorNorms(loaded.exact));
  const overflow = firstNonFinite({ ...summary, errorNorms });
  if (overflow) {
    throw new RunError(
      `the result's ${overflow} is not finite at t = ${summary.time} s.\nCheck the case's units.`,
    );
  }
  return errorNorms;
}

async function writeState({ loaded, simulation }: OpenCase, folder: OutputFolder): Promise<void> {
  folder.writeWhole("last-good-state.csv", stateTable(loaded.equations, await simulation.state()));
}

async function writeFloodMap(opened: OpenCase, folder: OutputFolder, isComplete: boolean): Promise<void> {
  folder.writeWhole("max-depth.png", [await floodPicture(opened, isComplete)]);
}

async function writeProfile(opened: OpenCase, folder: OutputFolder, isComplete: boolean): Promise<void> {
  const state = (await opened.simulation.state()) as NodalState<"channel" | "nozzle">;
  const profile = profileColumns(opened.loaded.problem, state);
  folder.writeWhole("profile.csv", nodeTable(profile));
  folder.writeWhole("profile.png", [await profilePicture(opened, profile, isComplete)]);
}

async function writeSummary(
  { loaded, simulation, adapter, warnings }: OpenCase,
  folder: OutputFolder,
  { stop, error, isComplete }: { stop: unknown; error?: ErrorNorms; isComplete: boolean },
): Promise<void> {
  const reached = await simulation.summary();
  const late = endWarnings(reached, isComplete);
  printWarnings(late);
  const summary = runSummary(reached, { stop, adapter, error, warnings: [...warnings, ...late] });
  folder.writeWhole("summary.json", [`${JSON.stringify(summary, null, 2)}\n`]);
  printSummary(loaded.equations, summary);
}

/** The summary of a run whose GPU no longer answers. */
function writeLastKnown(
  { description: { elements, nodes }, adapter, warnings }: OpenCase,
  folder: OutputFolder,
  progress: Progress,
  stop: unknown,
): void {
  const known = { ...progress, elements, nodes, backend: "gpu", precision: "f32" } as const;
  const summary = runSummary(known, { stop, adapter, warnings });
  folder.writeWhole("summary.json", [`${JSON.stringify(summary, null, 2)}\n`]);
  console.log(`Failed after t = ${rounded(progress.time, 8)} s; the state was lost with the GPU`);
}
