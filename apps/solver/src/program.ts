import { Command, CommanderError, Option } from "commander";
import {
  type BenchFlags,
  type CheckFlags,
  exitCodes,
  type InitFlags,
  type RunFlags,
  type VerifyFlags,
} from "./flags.js";
import { version } from "./installation.js";
import type { Job } from "./machine/ranks.js";
import {
  countUpTo,
  MOST_BANDS,
  nameOf,
  withBackendOptions,
  withCaseOptions,
  withSuiteOptions,
} from "./options.js";
import { addServeCommand } from "./serve-command.js";

type SetExitCode = (code: number) => void;

const FIRST_STEPS = `
From your own terrain to a flood map:
  shoal init terrain.tif
  shoal check terrain.yaml
  shoal run terrain.yaml

Exit codes: 0 finished, 1 the run failed, 2 bad input, 130 or 143 interrupted.`;

/** The commands and their flags. Each command's code is imported late, so that `--help` is instant. */
export function shoalProgram(setExitCode: SetExitCode, job?: Job): Command {
  const program = new Command("shoal")
    .description("Simulates floods, tsunamis, tides, channels and nozzles.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .addHelpText("after", FIRST_STEPS)
    .showHelpAfterError("Add --help to see how the command is used.")
    .exitOverride();
  if (job) leaveToRankZero(program, job);
  addInit(program);
  addCheck(program);
  addRun(program, setExitCode, job);
  addServeCommand(program);
  program
    .command("schema")
    .description("print the JSON Schema of a case file, for editors")
    .action(async () =>
      console.log(JSON.stringify((await import("@shoal/case/schema")).caseJsonSchema(), null, 2)),
    );
  addVerify(program, setExitCode);
  addBench(program, setExitCode);
  program
    .command("devices")
    .description("list the adapters that --backend gpu can use")
    .action(async () => (await import("./commands/devices.js")).devices());
  return program;
}

function addInit(program: Command): void {
  program
    .command("init")
    .description("write a commented case that floods a terrain")
    .argument(
      "<terrain>",
      "a raster (GeoTIFF, ESRI ASCII, NetCDF, XYZ) or a mesh (Gmsh, fort.14, 2dm, Selafin)",
    )
    .option(
      "--case <file>",
      "the case to write (default: TERRAIN.yaml in the current folder)",
      nameOf("file"),
    )
    .option("--crs <system>", "the terrain's coordinate system, such as EPSG:32756 (default: the file's own)")
    .option("--variable <name>", "NetCDF: the variable with the heights, if there are several")
    .option(
      "--band <n>",
      "GeoTIFF: the band with the heights, from 1, if there are several",
      countUpTo(MOST_BANDS),
    )
    .action(async (terrain: string, flags: InitFlags) =>
      (await import("./commands/init.js")).init(terrain, flags),
    );
}

function addCheck(program: Command): void {
  const command = withCaseOptions(program.command("check"))
    .description("validate, describe and draw a case, and run nothing")
    .option(
      "--picture <file>",
      "the PNG to write (default: CASE-check.png in the current folder)",
      nameOf("file"),
    )
    .option("--no-picture", "write no picture")
    .action(async (file: string, flags: CheckFlags) =>
      (await import("./commands/check.js")).check(file, flags),
    );
  withBackendOptions(command);
}

function addRun(program: Command, setExitCode: SetExitCode, job?: Job): void {
  const overwrite = new Option("--overwrite", "replace the results of an earlier run in the output folder");
  const command = withCaseOptions(program.command("run"))
    .description("run a case, and write its report, maps and tables")
    .option("--out <dir>", "the output folder (default: CASE-out in the current folder)", nameOf("folder"))
    .option("--resume", "continue from the newest checkpoint in the output folder, if there is one")
    .addOption(overwrite.conflicts("resume"))
    .action(async (file: string, flags: RunFlags) => {
      if (job?.team.rank) await (await import("./commands/assist.js")).assist(file, flags, job);
      else setExitCode(await (await import("./commands/run.js")).run(file, flags, job));
    });
  withBackendOptions(command);
}

function addVerify(program: Command, setExitCode: SetExitCode): void {
  const command = withSuiteOptions(program.command("verify"), "experiments", "the papers' sizes")
    .description("rerun the papers' experiments against their expected values")
    .argument("[names...]", "experiments or groups (default: all)")
    .action(async (names: string[], flags: VerifyFlags) =>
      setExitCode(await (await import("./commands/verify.js")).verify(names, flags)),
    );
  withBackendOptions(command);
}

function addBench(program: Command, setExitCode: SetExitCode): void {
  const peers = "other solvers' results, as CSV: solver, case, cells, error, seconds, side by side";
  const command = withSuiteOptions(program.command("bench"), "studies", "large sizes")
    .description("measure accuracy and speed on this machine")
    .argument("[names...]", "studies or groups (default: all for the back end)")
    .option("--peers <file>", peers, nameOf("file"))
    .action(async (names: string[], flags: BenchFlags) =>
      setExitCode(await (await import("./commands/bench.js")).bench(names, flags)),
    );
  withBackendOptions(command, "1");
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
