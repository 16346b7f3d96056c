import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageIn } from "./workspace.js";

export interface Settings {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Shows the output as it comes, and sets no limit on the time. */
  readonly isWatched?: boolean;
}

export interface Ended {
  readonly code: number | null;
  readonly stdout: string;
  /** Both streams. */
  readonly output: string;
}

const TIME_LIMIT = 600_000;
const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";
const SET_FOR_SCRIPTS = /^(npm_|pnpm_|shoal_|init_cwd$|node_path$|color$|force_color$)/i;
const REACHES_THE_REGISTRY = /^npm_config_(.*registry|.*proxy|\/\/.*|ca.*|strict.ssl|(user|global)config)$/i;

export const pathFolders: readonly string[] = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => folder && !/node_modules|node-gyp-bin/.test(folder));

/** The environment of a user's own shell: without what npx, pnpm and CI have added on the way here. */
export const userEnvironment: NodeJS.ProcessEnv = {
  ...(existsSync(SWIFTSHADER) && { VK_ICD_FILENAMES: SWIFTSHADER }),
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !SET_FOR_SCRIPTS.test(name) || REACHES_THE_REGISTRY.test(name),
    ),
  ),
  PATH: pathFolders.join(delimiter),
};

export const isInstalled = (program: string): boolean =>
  pathFolders.some((folder) => existsSync(join(folder, program)));

/** The pnpm that started this script, else the one that the README starts. */
export const pnpm: readonly string[] = /pnpm\.c?js$/.test(process.env.npm_execpath ?? "")
  ? [process.execPath, process.env.npm_execpath as string]
  : ["npx", "-y", packageIn(".").packageManager as string];

export function start(
  [program, ...words]: readonly string[],
  { cwd, env, isWatched }: Settings,
): { child: ChildProcess; ended: Promise<Ended> } {
  const child = spawn(program, words, {
    cwd,
    env: { ...userEnvironment, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let [stdout, output] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
  });
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      if (isWatched) process.stdout.write(text);
    });
  }
  const giveUp = (): void => {
    output += `\nIt had not ended after ${TIME_LIMIT / 1e3} s.`;
    child.kill("SIGKILL");
    // Its own children may hold the pipes open.
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  };
  const timer = isWatched ? undefined : setTimeout(giveUp, TIME_LIMIT);
  const ended = new Promise<Ended>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, stdout, output }));
  });
  return { child, ended: ended.finally(() => clearTimeout(timer)) };
}

/** Throws unless the program succeeds. */
export async function run(words: readonly string[], settings: Settings): Promise<Ended> {
  const ended = await start(words, settings).ended;
  if (ended.code === 0) return ended;
  const said = settings.isWatched ? "" : `\n${ended.output.trim().slice(-4000)}`;
  throw new Error(`${words.join(" ")} exited with ${ended.code}.${said}`);
}
