import { type Launch, launchOf } from "@shoal/mpi/launch";
import { Command, CommanderError, Option } from "commander";
import { addMachineCommands, folder, withBackendOptions } from "./backend-commands.js";
import { exitCodes, type RunFlags, type VerifyFlags } from "./options.js";
import type { Job } from "./ranks.js";
import { addServeCommand } from "./serve-command.js";
import { addSetUpCommands } from "./set-up-commands.js";
import { version } from "./version.js";

/** Runs the command and gives its exit code. The solver is imported late, so that `--help` is instant. */
export async function main(argv: readonly string[]): Promise<number> {
  // A closed pipe, as under `| head`, is no reason to lose a run.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  let launch: Launch | undefined;
  try {
    launch = launchOf(process.env);
  } catch (error) {
    console.error(`error: ${(error as Error).message}`);
    return exitCodes.badInput;
  }
  return launch ? (await import("./ranks.js")).asRank(launch, (job) => perform(argv, job)) : perform(argv);
}

async function perform(argv: readonly string[], job?: Job): Promise<number> {
  let exitCode: number = exitCodes.finished;
  const program = new Command("shoal")
    .description("Simulates floods on real terrain.")
    .version(version)
    .showHelpAfterError("Add --help to see how the command is used.")
    .exitOverride();
  if (job) leaveToRankZero(program, job);

  caseCommand(program, "run")
    .description("run a case and write its report, maps and tables")
    .option("--out <dir>", "the output folder (default: CASE-out in the current folder)", folder)
    .option("--resume", "continue from the newest checkpoint in the output folder, if there is one")
    .addOption(
      new Option("--overwrite", "replace the results of an earlier run in the output folder").conflicts(
        "resume",
      ),
    )
    .action(async (file: string, flags: RunFlags) => {
      if (job?.team.rank) await (await import("./assist.js")).assist(file, flags, job);
      else exitCode = await (await import("./run.js")).run(file, flags, job);
    });
  addSetUpCommands(program, caseCommand(program, "check"));
  withBackendOptions(program.command("verify"))
    .description("rerun the papers' experiments against their expected values")
    .argument("[names...]", "experiments or groups (default: all)")
    .option("--full", "use the papers' sizes, in place of the quick ones")
    .option("--list", "name the experiments and their groups, and run nothing")
    .option("--out <dir>", "the folder for the page and the results (default: verify-out)", folder)
    .option("--data <dir>", "the outside data (default: SHOAL_DATA, else ../shared/data)", folder)
    .action(async (names: string[], flags: VerifyFlags) => {
      exitCode = await (await import("./verify.js")).verify(names, flags);
    });
  addServeCommand(program);
  addMachineCommands(program, (code) => {
    exitCode = code;
  });

  try {
    await program.parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError)
      return error.exitCode === 0 ? exitCodes.finished : exitCodes.badInput;
    if (job?.team.rank) job.team.abort(`Rank ${job.team.rank} failed: ${error}`, exitCodes.failed);
    const code = (await import("./failure.js")).reportFailure(error);
    // The other ranks may not know of it, and would wait for ever.
    if (code !== exitCodes.badInput) job?.team.abort("", code);
    return code;
  }
}

/** Rank 0 alone prints, and carries out every command but `run`. */
function leaveToRankZero(program: Command, { team }: Job): void {
  if (team.rank > 0) program.configureOutput({ writeOut() {}, writeErr() {} });
  program.hook("preAction", (_, command) => {
    if (command.name() === "run") return;
    if (team.rank > 0) throw new CommanderError(exitCodes.finished, "shoal.idle", "");
    console.error(`Only run is shared among ranks, so ${command.name()} runs on rank 0 alone.`);
  });
}

function caseCommand(program: Command, name: string): Command {
  const command = program
    .command(name)
    .argument("<case>", "the case file, YAML or JSON")
    .option("--data <dir>", "where to look first for the files that the case names", folder)
    .option("--set <key.path=value>", "change a key of the case; may be repeated", append);
  return withBackendOptions(command);
}

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
