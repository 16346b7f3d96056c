import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { shortEnd } from "./cases.js";
import type { Verdict } from "./tally.js";
import { checkout } from "./workspace.js";

/** What is needed here of the command's parser, which is commander's. */
interface Parser {
  readonly commands: readonly Parser[];
  readonly options: readonly { readonly long?: string }[];
  readonly args: readonly string[];
  name(): string;
  opts(): Flags;
  hook(event: "preAction", listener: (program: Parser, command: Parser) => void): Parser;
  parseAsync(words: readonly string[], options: { from: "user" }): Promise<unknown>;
}

interface Flags {
  readonly backend?: string;
  readonly threads?: number;
  readonly set?: readonly string[];
  readonly data?: string;
  readonly list?: boolean;
}

const solver = (file: string): string => join(checkout, "apps/solver", file);
const { main } = await import(pathToFileURL(solver("dist/main.js")).href);
const { shoalProgram } = await import(pathToFileURL(solver("dist/program.js")).href);
const newParser = (): Parser => shoalProgram(() => {});

/** What stands in for a whole suite. */
const QUICKEST: Readonly<Record<string, string>> = { verify: "channel-lake", bench: "vortex" };

export function shoalFlags(): string[] {
  const program = newParser();
  return [
    "--help",
    ...[program, ...program.commands].flatMap(({ options }) => options.flatMap(({ long }) => long ?? [])),
  ];
}

/** Runs `shoal` with these words, shortened. A mention may leave out the command's argument. */
export async function checkShoal(
  folder: string,
  words: readonly string[],
  isMention: boolean,
): Promise<Verdict> {
  const command = await parsed(words, isMention);
  if (!command) return undefined;
  const [name, flags] = [command.name(), command.opts()];
  const backend = flags.backend ?? "cpu";
  if (name === "serve") return firstTime("serve", serve);
  if (name in QUICKEST) return checkSuite(folder, words, name, flags);
  if ((name === "devices" || backend === "gpu") && !(await hasAdapter(folder)))
    return "only parsed, since there is no GPU driver";
  if (flags.data && !existsSync(resolve(folder, flags.data)))
    return "only parsed, since it needs outside data";
  const threads = backend === "cpu" && !flags.threads ? ["--threads", "1"] : [];
  const end = name === "run" ? ["--set", `time.end=${shortEnd(timeOf(folder, command))}`, ...threads] : [];
  return run(folder, [...words, ...end]);
}

async function checkSuite(
  folder: string,
  words: readonly string[],
  name: string,
  flags: Flags,
): Promise<Verdict> {
  await run(folder, [...words, "--list"]);
  if (flags.list) return undefined;
  if (flags.backend === "gpu")
    return "only its names and flags are checked, since a software driver is too slow";
  await firstTime(name, () => run(folder, [name, QUICKEST[name], "--threads", "1"]));
  return `its names and flags are checked, and shoal ${name} ${QUICKEST[name]} ran in its place`;
}

/** The command that the real parser makes of the words, or undefined if there is nothing more to do. */
async function parsed(words: readonly string[], isMention: boolean): Promise<Parser | undefined> {
  let chosen: Parser | undefined;
  const program = newParser().hook("preAction", (_, command) => {
    chosen = command;
    throw new Error("Parsed.");
  });
  const { result: error, errors } = await quietly(() =>
    program.parseAsync(words, { from: "user" }).catch((thrown) => thrown),
  );
  const { code, exitCode } = error as { code?: string; exitCode?: number };
  if (chosen || exitCode === 0 || (isMention && code === "commander.missingArgument")) return chosen;
  throw new Error(errors);
}

function timeOf(folder: string, command: Parser): { start?: number; end: number } {
  const { time } = parse(readFileSync(resolve(folder, command.args[0]), "utf8"));
  const changes = (command.opts().set ?? []).flatMap((change) => {
    const [, key, value] = /^time\.(start|end)=(.*)/.exec(change) ?? [];
    return key ? [[key, Number(value)]] : [];
  });
  return { ...time, ...Object.fromEntries(changes) };
}

const done = new Map<string, Promise<unknown>>();

function firstTime<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
  if (!done.has(key)) done.set(key, work());
  return done.get(key) as Promise<Result>;
}

/** Under CI a missing driver is a failure, as it is in the tests. */
function hasAdapter(folder: string): Promise<boolean> {
  return firstTime(
    "devices",
    async () => Boolean(process.env.SHOAL_REQUIRE_GPU) || (await call(folder, ["devices"])).result === 0,
  );
}

async function run(folder: string, words: readonly string[]): Promise<undefined> {
  const { result, errors } = await call(folder, words);
  if (result !== 0) throw new Error(`It exits with ${result}.\n${errors.slice(-1000)}`);
}

/** In this process, which spares each command the loading of its modules. */
async function call(folder: string, words: readonly string[]): Promise<{ result: number; errors: string }> {
  const before = process.cwd();
  process.chdir(folder);
  return quietly<number>(() => main(["node", "shoal", ...words])).finally(() => process.chdir(before));
}

async function quietly<Result>(work: () => Promise<Result>): Promise<{ result: Result; errors: string }> {
  const [out, err] = [process.stdout.write, process.stderr.write];
  let errors = "";
  process.stdout.write = () => true;
  process.stderr.write = (text) => {
    errors += text;
    return true;
  };
  try {
    return { result: await work(), errors };
  } finally {
    [process.stdout.write, process.stderr.write] = [out, err];
  }
}

/** On any free port, since the usual one may be taken. */
async function serve(): Promise<undefined> {
  const server = spawn(process.execPath, [solver("bin/shoal.js"), "serve", "--port", "0"], {
    timeout: 60_000,
  });
  const ended = once(server, "close");
  let said = "";
  try {
    const address = await new Promise<string>((found, failed) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          said += text;
          const match = /http:\/\/127\.0\.0\.1:\d+\//.exec(said);
          if (match) found(match[0]);
        });
      }
      ended.then(() => failed(new Error(said)), failed);
    });
    const response = await fetch(address);
    if (!(await response.text()).includes("<title>"))
      throw new Error(`It answers ${response.status}, with no page.`);
  } finally {
    server.kill();
    await ended;
  }
}
