import { type Command, InvalidArgumentError, Option } from "commander";

const MAX_THREADS = 256;
const MAX_WORKGROUP = 256;

/** Adds the flags of `BackendFlags`. */
export function withBackendOptions(command: Command): Command {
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
      "CPU: how many threads to use (default: one for each core)",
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
export function addMachineCommands(program: Command): void {
  program
    .command("devices")
    .description("list the adapters that --backend gpu can use")
    .action(async () => (await import("./devices.js")).devices());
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
