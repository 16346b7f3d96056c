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
  tableCsv,
  tableText,
} from "@shoal/bench";
import { CaseError } from "@shoal/case";
import { FormatError } from "@shoal/io";
import { clearOwn, type Folder, putWhole } from "@shoal/outputs";
import { choose } from "@shoal/verify";
import { localMachine } from "./bench-machine.js";
import { printable } from "./failure.js";
import { InputFiles, requireDataFolder } from "./input-files.js";
import { Interruption, Interruptions } from "./interruption.js";
import { printList } from "./listing.js";
import { type BenchFlags, exitCodes } from "./options.js";
import { withOutputFolder } from "./output-folder.js";
import { printRows } from "./wording.js";

const CLEAR_LINE = "\r\x1b[K";

/** Gives the exit code. What was measured before a failure or a Ctrl-C is still written. */
export async function bench(names: readonly string[], flags: BenchFlags): Promise<number> {
  if (flags.list) {
    printList(named(names));
    return exitCodes.finished;
  }
  const chosen = chosenStudies(names, flags);
  requireDataFolder(flags.data);
  const peers = flags.peers === undefined ? [] : peersIn(flags.peers);
  const machine = await localMachine(flags);
  return withOutputFolder(flags.out ?? "bench-out", flags.peers ? [flags.peers] : [], async (folder) => {
    const tables = chosen.flatMap(({ name }) => [`${name}.csv`, `${name}-peers.csv`]);
    await clearOwn(folder, ["results.json", "index.html", ...tables]);
    const session = {
      ...machine,
      peers,
      full: flags.full,
      signal: new Interruptions().listen(),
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
      if (error instanceof Interruption) return error.exitCode;
      throw error;
    } finally {
      await writeResults(folder, resultsOf(chosen, outcomes, session));
    }
  });
}

const named = (names: readonly string[]): Study[] =>
  choose(studies, names, { noun: "study", command: "bench" });

function chosenStudies(names: readonly string[], { backend = "cpu" }: BenchFlags): Study[] {
  const chosen = named(names.length > 0 ? names : [backend]);
  const misfit = chosen.find(({ only = backend }) => only !== backend);
  if (!misfit) return chosen;
  const remedy = backend === "cpu" ? "Add --backend gpu" : "Leave out --backend gpu";
  throw new CaseError({}, `the study ${misfit.name} does not measure the ${backend.toUpperCase()}`, remedy);
}

function peersIn(file: string): Peer[] {
  try {
    return readPeers(new InputFiles(file).readCase(), file);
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
  files.set("index.html", (await import("@shoal/bench/page")).resultsPage(results));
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
