import { type Command, InvalidArgumentError, Option } from "commander";

const MOST_THREADS = 256;
const LARGEST_WORKGROUP = 256;
/** TIFF counts them in 16 bits. */
export const MOST_BANDS = 65_535;

/** Adds the argument and the flags of `CaseFlags`, but for the back end's. */
export function withCaseOptions(command: Command): Command {
  return command
    .argument("<case>", "the case file, YAML or JSON")
    .option("--data <dir>", "where to look first for the files that the case names", nameOf("folder"))
    .option("--set <key.path=value>", "change a key of the case; may be repeated", append);
}

/** Adds the flags of `VerifyFlags`, but for the back end's. `kinds` is what the command runs. */
export function withSuiteOptions(command: Command, kinds: string, fullSizes: string): Command {
  const out = `the folder for the page and the results (default: ${command.name()}-out)`;
  return command
    .option("--full", `use ${fullSizes}, in place of the quick ones`)
    .option("--list", `name the ${kinds} and their groups, and run nothing`)
    .option("--out <dir>", out, nameOf("folder"))
    .option("--data <dir>", "the outside data (default: SHOAL_DATA, else ../shared/data)", nameOf("folder"));
}

/** Adds the flags of `BackendFlags`, under a heading of their own. */
export function withBackendOptions(command: Command, defaultThreads = "one for each core"): Command {
  const options = [
    new Option("--backend <name>", "the processor (default: cpu)").choices(["cpu", "gpu"]),
    new Option("--precision <type>", "the number type (default: f64; on the GPU, f32)").choices([
      "f64",
      "f32",
    ]),
    new Option("--threads <n>", `CPU: how many threads to use (default: ${defaultThreads})`).argParser(
      countUpTo(MOST_THREADS),
    ),
    new Option("--adapter <name>", "GPU: part of a name that shoal devices lists (default: the first)"),
    new Option(
      "--elements-per-workgroup <n>",
      "GPU: the most elements in a workgroup, as shoal bench advises",
    ).argParser(countUpTo(LARGEST_WORKGROUP)),
  ];
  for (const option of options) command.addOption(option.helpGroup("Where to compute:"));
  return command;
}

export function nameOf(kind: "file" | "folder"): (text: string) => string {
  return (text) => {
    if (text === "") throw new InvalidArgumentError(`Give the name of a ${kind}.`);
    return text;
  };
}

export function countUpTo(most: number): (text: string) => number {
  return (text) => {
    const count = Number(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
