import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkShoal, shoalFlags } from "./shoal.js";
import type { Verdict } from "./tally.js";
import { checkout } from "./workspace.js";

const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));

const BY_RELEASE = "not run here, since pnpm run check:release runs it";

type Check = (words: readonly string[], folder: string, isMention: boolean) => Verdict | Promise<Verdict>;

const ofTheSystem: Check = () => "not run, since it is the system's and not Shoal's";

const launched: Check = async (words, folder, isMention) => {
  const start = words.indexOf("shoal");
  if (start < 0) return ofTheSystem(words, folder, isMention);
  await checkShoal(folder, words.slice(start + 1), isMention);
  return "run as one process, since its launcher needs a cluster";
};

/** How each program that the manual may name is checked. It is given the words after its name. */
const PROGRAMS: Readonly<Record<string, Check>> = {
  shoal: (words, folder, isMention) => checkShoal(folder, words, isMention),
  mpirun: launched,
  srun: launched,
  pnpm: checkScript,
  npx([first, ...rest], folder, isMention) {
    if (first === "shoal") return rest.length > 0 ? checkShoal(folder, rest, isMention) : undefined;
    if (first === "-y" && rest[0] === manifest.packageManager) return checkScript(rest.slice(1));
    throw new Error(`npx may start only shoal, or -y ${manifest.packageManager}.`);
  },
  npm([action, ...rest]) {
    const tarball = `./${manifest.name}-${manifest.version}.tgz`;
    const stray = rest.find((word) => !["-g", "URL", tarball].includes(word) && !word.endsWith("/*.tgz"));
    if (action === "install" && !stray) return BY_RELEASE;
    throw new Error(
      `Shoal is in no registry: npm may install only its URL, ${tarball} or a folder's tarballs.`,
    );
  },
  node(words, folder, isMention) {
    const [file, ...rest] = words.slice(words.findIndex((word) => !word.startsWith("-")));
    if (!existsSync(join(checkout, file))) throw new Error(`There is no ${file}.`);
    if (file === "apps/solver/bin/shoal.js")
      return rest.length > 0 ? checkShoal(folder, rest, isMention) : undefined;
    return `only found, since ${file.startsWith("examples/") ? "the tests run it" : "it is a maintainer's tool"}`;
  },
  ...Object.fromEntries(
    ["apt-get", "export", "module", "gdal_translate", "gdalwarp", "gdal_grid"].map((name) => [
      name,
      ofTheSystem,
    ]),
  ),
};

/** Flags of other programs that the pages speak of. */
const FOREIGN_FLAGS = ["--no-optional", "--mca", "--mpi"];

/** Whether this text, which is not marked as shell, starts a command. */
export function isCommand(text: string): boolean {
  const [program, ...rest] = wordsOf(text);
  return Object.hasOwn(PROGRAMS, program) && rest.length > 0;
}

/** A mention is inline code, which may leave out the command's argument. */
export function checkCommand(folder: string, text: string, isMention: boolean): Verdict | Promise<Verdict> {
  const [program, ...rest] = wordsOf(text);
  if (!Object.hasOwn(PROGRAMS, program))
    throw new Error(`The manual's checker does not know the program ${program}.`);
  return PROGRAMS[program](rest, folder, isMention);
}

export function checkFlag(text: string): undefined {
  const [flag] = text.split(/[ =]/);
  if (![...shoalFlags(), ...FOREIGN_FLAGS].includes(flag)) throw new Error("No command has this flag.");
}

/** Without a comment, a redirection, or variables that are set before the program. */
function wordsOf(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const end = words.findIndex((word) => /^[#>]/.test(word));
  const start = Math.max(
    words.findIndex((word) => !/^[A-Z_]+=/.test(word)),
    0,
  );
  return words
    .slice(start, end < 0 ? undefined : end)
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

function checkScript(words: readonly string[]): Verdict {
  const [script, ...rest] = words[0] === "run" ? words.slice(1) : words;
  if (script === undefined) return undefined;
  if (script !== "pack" && !Object.hasOwn(manifest.scripts, script))
    throw new Error(`package.json has no script ${script}.`);
  if (script === "benchmark") return checkBenchmark(rest);
  const isReleased = ["build", "demo", "test", "pack", "tarballs"].includes(script);
  return isReleased ? BY_RELEASE : "only found in package.json, since it works on the checkout";
}

/** It refuses the first name that it does not know, before it measures anything. That must be the one added here. */
function checkBenchmark(names: readonly string[]): Verdict {
  const main = join(checkout, "tools/dist/benchmark/main.js");
  const { stderr } = spawnSync(process.execPath, ["--expose-gc", main, ...names, "end-of-names"], {
    encoding: "utf8",
  });
  if (!stderr.includes('"end-of-names"')) throw new Error(stderr);
  return "only its names are checked, since it takes minutes";
}
