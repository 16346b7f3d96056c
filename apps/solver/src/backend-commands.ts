import { type Command, InvalidArgumentError, Option } from "commander";
import type { BenchFlags } from "./options.js";

const MAX_THREADS = 256;
const MAX_WORKGROUP = 256;

/** Adds the flags of `BackendFlags`. */
export function withBackendOptions(command: Command, defaultThreads = "one for each core"): Command {
  return command
    .addOption(backendOption())
    .addOption(
      new Option("--precision <type>", "the number type (default: f64; on the GPU, f32)").choices([
        "f64",
        "f32",
      ]),
    )
    .option(
      "--threads <n>",
      `CPU: how many threads to use (default: ${defaultThreads})`,
      countUpTo(MAX_THREADS),
    )
    .addOption(adapterOption())
    .option(
      "--elements-per-workgroup <n>",
      "GPU: the most elements in a workgroup, as shoal bench advises",
      countUpTo(MAX_WORKGROUP),
    );
}

/** Adds the commands that are about the machine, not about a case. */
export function addMachineCommands(program: Command, setExitCode: (code: number) => void): void {
  program
    .command("devices")
    .description("list the adapters that --backend gpu can use")
    .action(async () => (await import("./devices.js")).devices());
  withBackendOptions(program.command("bench"), "1")
    .description("measure error against time and the cost per node, or with --backend gpu the GPU's kernels")
    .argument("[names...]", "studies (default: all for the back end)")
    .option("--full", "use large sizes, in place of the quick ones")
    .option("--list", "name the studies, and run nothing")
    .option(
      "--peers <file>",
      "other solvers' results, as CSV: solver, case, cells, error, seconds, side by side",
    )
    .option("--out <dir>", "the folder for the page and the tables (default: bench-out)", folder)
    .option("--data <dir>", "the outside data (default: SHOAL_DATA, else ../shared/data)", folder)
    .action(async (names: string[], flags: BenchFlags) =>
      setExitCode(await (await import("./bench.js")).bench(names, flags)),
    );
}

export function folder(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give the name of a folder.");
  return text;
}

function backendOption(): Option {
  return new Option("--backend <name>", "where to compute (default: cpu)").choices(["cpu", "gpu"]);
}

function adapterOption(): Option {
  return new Option("--adapter <name>", "GPU: part of a name that shoal devices lists (default: the first)");
}

function countUpTo(most: number): (text: string) => number {
  return (text) => {
    const count = Number(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}
