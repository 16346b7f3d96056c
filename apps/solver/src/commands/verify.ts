import { requireDataFolder } from "@shoal/case/internal/node";
import { cpuRuntime } from "@shoal/cpu/node";
import type { Precision, Runtime } from "@shoal/kernel";
import { adapterText, clearOwn, putWhole } from "@shoal/outputs/internal";
import { withOutputFolder } from "@shoal/outputs/node";
import {
  type Check,
  checkText,
  experimentsNamed,
  type Outcome,
  resultsJson,
  runExperiments,
  tally,
} from "@shoal/verify/internal";
import { fileShelf } from "@shoal/verify/node";
import { exitCodes, type VerifyFlags } from "../flags.js";
import { adapterOf, chosenRuntime } from "../machine/backend.js";
import { exitCodeOf, Interruptions } from "../machine/interruption.js";
import { printList } from "../terminal/listing.js";
import { printable, printRows } from "../terminal/wording.js";

const OUTPUTS = ["results.json", "index.html"] as const;

/** Gives the exit code. */
export async function verify(names: readonly string[], flags: VerifyFlags): Promise<number> {
  const chosen = experimentsNamed(names);
  if (flags.list) {
    printList(chosen);
    return exitCodes.finished;
  }
  requireDataFolder(flags.data);
  const runtime = await chosenRuntime(flags);
  return new Interruptions().during((signal) => verifyOn(runtime, chosen, flags, signal));
}

async function verifyOn(
  runtime: Runtime,
  chosen: ReturnType<typeof experimentsNamed>,
  flags: VerifyFlags,
  signal: AbortSignal,
): Promise<number> {
  const adapter = adapterOf(runtime);
  const onCpu = (precision: Precision): Runtime => cpuRuntime({ precision, threads: flags.threads });
  const out = flags.out ?? "verify-out";
  await withOutputFolder(out, (folder) => clearOwn(folder, OUTPUTS));
  if (adapter) console.log(`Adapter: ${adapterText(adapter)}\n`);
  if (runtime.precision === "f32" && chosen.some(({ groups }) => !groups.includes("single-precision")))
    console.log(
      "Only the group single-precision has targets for f32. The others' are for f64, and some will be missed.\n",
    );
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
  await withOutputFolder(out, async (folder) => {
    await putWhole(folder, "results.json", [resultsJson(results)]);
    await putWhole(folder, "index.html", [(await import("@shoal/verify/page")).resultsPage(results)]);
    printRows(OUTPUTS.map((name) => ["wrote", folder.pathOf(name)]));
  });
  if (signal.aborted) return exitCodeOf(signal);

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
