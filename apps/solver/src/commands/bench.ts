import {
  hardwareOf,
  type Outcome,
  type Peer,
  type Results,
  readPeers,
  resultsJson,
  resultsOf,
  runStudy,
  type Study,
  studies,
  studiesNamed,
  tableCsv,
  tableText,
} from "@shoal/bench/internal";
import { CaseError } from "@shoal/case";
import { requireDataFolder } from "@shoal/case/internal/node";
import { diskFiles } from "@shoal/case/node";
import { FormatError } from "@shoal/io";
import type { Folder } from "@shoal/outputs";
import { clearOwn, putWhole } from "@shoal/outputs/internal";
import { withOutputFolder } from "@shoal/outputs/node";
import { type BenchFlags, exitCodes } from "../flags.js";
import { exitCodeOf, Interruptions } from "../machine/interruption.js";
import { printList } from "../terminal/listing.js";
import { CLEAR_LINE, printable, printRows } from "../terminal/wording.js";
import { localMachine } from "./bench-machine.js";

/** Gives the exit code. What was measured before a failure or a Ctrl-C is still written. */
export async function bench(names: readonly string[], flags: BenchFlags): Promise<number> {
  if (flags.list) {
    printList(names.length > 0 ? studiesNamed(names, "cpu") : studies);
    return exitCodes.finished;
  }
  const chosen = chosenStudies(names, flags);
  requireDataFolder(flags.data);
  const peers = flags.peers === undefined ? [] : peersIn(flags.peers);
  const machine = await localMachine(flags);
  const measure = async (folder: Folder, signal: AbortSignal): Promise<number> => {
    const tables = chosen.flatMap(({ name }) => [`${name}.csv`, `${name}-peers.csv`]);
    await clearOwn(folder, ["results.json", "index.html", ...tables]);
    const session = {
      ...machine,
      peers,
      full: flags.full,
      signal,
      onProgress: showProgress,
    };
    console.log(`On ${hardwareOf(machine)}\n`);
    const outcomes: Outcome[] = [];
    try {
      for (const study of chosen) {
        console.log(`${study.name}: ${study.title}`);
        outcomes.push(await runStudy(study, session).finally(() => showProgress("")));
        printOutcome(outcomes[outcomes.length - 1]);
      }
      return exitCodes.finished;
    } catch (error) {
      if (signal.aborted && error === signal.reason) return exitCodeOf(signal);
      throw error;
    } finally {
      await writeResults(folder, resultsOf(chosen, outcomes, session));
    }
  };
  return withOutputFolder(
    flags.out ?? "bench-out",
    (folder) => new Interruptions().during((signal) => measure(folder, signal)),
    { inputs: flags.peers ? [flags.peers] : [] },
  );
}

function chosenStudies(names: readonly string[], { backend = "cpu" }: BenchFlags): Study[] {
  const chosen = studiesNamed(names, backend);
  const misfit = chosen.find(({ only = backend }) => only !== backend);
  if (!misfit) return chosen;
  const remedy = backend === "cpu" ? "Add --backend gpu" : "Leave out --backend gpu";
  throw new CaseError({}, `the study ${misfit.name} does not measure the ${backend.toUpperCase()}`, remedy);
}

function peersIn(file: string): Peer[] {
  try {
    return readPeers(diskFiles(file).readCase(), file);
  } catch (error) {
    throw error instanceof FormatError ? new CaseError(error, error.problem, error.remedy) : error;
  }
}

async function writeResults(folder: Folder, results: Results): Promise<void> {
  const files = new Map([["results.json", resultsJson(results)]]);
  for (const { name, table, comparison } of results.studies) {
    if (table) files.set(`${name}.csv`, tableCsv(table, results.hardware));
    if (comparison) files.set(`${name}-peers.csv`, tableCsv(comparison, results.hardware));
  }
  files.set("index.html", (await import("@shoal/bench/internal/page")).resultsPage(results));
  for (const [name, text] of files) await putWhole(folder, name, [text]);
  printRows([...files.keys()].map((name) => ["wrote", folder.pathOf(name)]));
}

function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(CLEAR_LINE + text.slice(0, (columns || 80) - 1));
}

function printOutcome({ skipped, table, comparison, notes = [] }: Outcome): void {
  const tables = [table, comparison].flatMap((each) => (each ? `${each.title}\n\n${tableText(each)}` : []));
  console.log(printable(`${(skipped ? [`Skipped: ${skipped}`] : [...tables, ...notes]).join("\n\n")}\n`));
}
