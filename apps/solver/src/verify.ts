import { cpuRuntime } from "@shoal/cpu/node";
import type { Precision, Runtime } from "@shoal/kernel";
import { clearOwn, putWhole } from "@shoal/outputs";
import {
  type Check,
  checkText,
  choose,
  experiments,
  type Outcome,
  resultsJson,
  verify as runExperiments,
  tally,
} from "@shoal/verify";
import { fileShelf } from "@shoal/verify/node";
import { adapterOf, adapterText, chosenRuntime } from "./backend.js";
import { printable } from "./failure.js";
import { requireDataFolder } from "./input-files.js";
import { type Interruption, Interruptions } from "./interruption.js";
import { printList } from "./listing.js";
import { exitCodes, type VerifyFlags } from "./options.js";
import { withOutputFolder } from "./output-folder.js";
import { printRows } from "./wording.js";

const OUTPUTS = ["results.json", "index.html"] as const;

/** Gives the exit code. */
export async function verify(names: readonly string[], flags: VerifyFlags): Promise<number> {
  const chosen = choose(experiments, names);
  if (flags.list) {
    printList(chosen);
    return exitCodes.finished;
  }
  requireDataFolder(flags.data);
  const runtime = await chosenRuntime(flags);
  const adapter = adapterOf(runtime);
  const onCpu = (precision: Precision): Runtime => cpuRuntime({ precision, threads: flags.threads });
  const out = flags.out ?? "verify-out";
  await withOutputFolder(out, [], (folder) => clearOwn(folder, OUTPUTS));
  const signal = new Interruptions().listen();
  if (adapter) console.log(`Adapter: ${adapterText(adapter)}\n`);
  const results = await runExperiments(chosen, {
    runtime,
    adapter: adapter && adapterText(adapter),
    precisions: { f32: adapter ? runtime : onCpu("f32"), f64: onCpu("f64") },
    shelf: fileShelf(flags.data),
    full: flags.full,
    signal,
    onStart: ({ name, title }) => console.log(`${name}: ${title}`),
    onCheck: printCheck,
    onNote: (text) => printLine("note", text),
    onOutcome: printOutcome,
  });

  console.log(tally(results));
  await withOutputFolder(out, [], async (folder) => {
    await putWhole(folder, "results.json", [resultsJson(results)]);
    await putWhole(folder, "index.html", [(await import("@shoal/verify/page")).resultsPage(results)]);
    printRows(OUTPUTS.map((name) => ["wrote", folder.pathOf(name)]));
  });
  if (signal.aborted) return (signal.reason as Interruption).exitCode;

  const missed = results.experiments.filter(({ verdict }) => verdict === "miss");
  if (missed.length > 0) console.error(`error: missed: ${missed.map(({ name }) => name).join(", ")}`);
  return missed.length > 0 ? exitCodes.failed : exitCodes.finished;
}

function printLine(verdict: string, text: string): void {
  console.log(`  ${(verdict === "miss" ? "MISS" : verdict).padEnd(10)}${printable(text)}`);
}

function printCheck(check: Check): void {
  const { measured, expected } = checkText(check);
  printLine(
    check.verdict,
    `${check.label} = ${measured} (${check.verdict === "reported" ? "" : "expected "}${expected})`,
  );
}

function printOutcome({ name, verdict, reason, seconds }: Outcome): void {
  printLine(verdict, `${reason ?? `${name}, in ${seconds.toFixed(1)} s`}\n`);
}
