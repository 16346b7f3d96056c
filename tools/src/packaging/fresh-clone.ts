import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathFolders, run } from "./programs.js";
import type { Tally } from "./tally.js";
import { repository } from "./workspace.js";

/** What a new machine lacks: pnpm, and the programs that tests may use only where they find them. */
const HIDDEN = /^(pnpm|pnpx|corepack|chromium|google-chrome|mpirun|mpiexec|gdal|ogr|ncdump|ncgen|qgis)/;

export interface CloneSettings {
  /** Where to record how each test went. */
  readonly record: string;
  /** Patterns of the test files to run, if not all. */
  readonly tests: readonly string[];
}

/** The two commands of the block that ends in the test command. */
export function commandsIn(readme: string): string[] {
  const commands = [...readme.matchAll(/^```sh\n([\s\S]*?)^```/gm)]
    .map(([, block]) => block.split("\n").flatMap((line) => line.replace(/#.*/, "").trim() || []))
    .find((lines) => lines.at(-1)?.endsWith(" test"));
  assert(
    commands?.length === 2,
    "README.md has no sh block of two commands, of which the second runs the tests.",
  );
  return commands;
}

/** Runs the README's two commands in a clone of `gitFolder`, as on a machine that has only Node. */
export async function checkClone(
  tally: Tally,
  scratch: string,
  gitFolder: string,
  { record, tests }: CloneSettings,
): Promise<void> {
  const clone = join(scratch, "fresh/shoal");
  await run(["git", "clone", gitFolder, clone], { cwd: scratch });
  const settings = { cwd: clone, env: await bareMachine(join(scratch, "machine")), isWatched: true };
  const [demo, test] = commandsIn(readFileSync(join(clone, "README.md"), "utf8"));

  const isBuilt = await tally.check(`in a fresh clone: ${demo}`, async () => {
    const { output } = await run(["sh", "-c", demo], settings);
    const named = output.match(/[\w./-]+\.(png|html)\b/g) ?? [];
    assert(
      named.some((path) => existsSync(resolve(clone, path))),
      "It names no picture or page that it wrote.",
    );
  });
  if (!isBuilt) return;
  await tally.check(`in a fresh clone: ${test}, which says what it skipped and why`, async () => {
    const env = { ...settings.env, SHOAL_TEST_RECORD: record };
    const { output } = await run(["sh", "-c", [test, ...tests].join(" ")], { ...settings, env });
    const results: { status: string }[] = JSON.parse(readFileSync(record, "utf8"));
    const { length } = results.filter(({ status }) => status === "skipped");
    if (length === 0)
      return assert(tests.length > 0, "Nothing was skipped, so the programs were not hidden.");
    assert(output.includes(`Skipped, and why (${length} in all)`), "The skips are not listed.");
    assert(
      !output.includes("NO REASON GIVEN"),
      "A test was skipped without a reason: see tools/jest/skipping.js.",
    );
  });
}

async function bareMachine(prefix: string): Promise<NodeJS.ProcessEnv> {
  const [bin, linked] = [join(prefix, "bin"), new Set<string>()];
  for (const folder of [bin, join(prefix, "lib")]) mkdirSync(folder, { recursive: true });
  for (const folder of pathFolders.filter((each) => existsSync(each))) {
    for (const name of readdirSync(folder).filter((each) => !HIDDEN.test(each) && !linked.has(each))) {
      symlinkSync(resolve(folder, name), join(bin, name));
      linked.add(name);
    }
  }
  const { stdout: globalConfig } = await run(["npm", "config", "get", "globalconfig"], { cwd: prefix });
  return {
    PATH: bin,
    // npx would take a pnpm from the global folder. The machine's settings of npm still hold.
    npm_config_prefix: prefix,
    npm_config_globalconfig: globalConfig.trim(),
    VK_ICD_FILENAMES: "",
    // The same sources need not be compiled twice.
    TURBO_CACHE_DIR: join(repository, ".turbo/cache"),
  };
}
