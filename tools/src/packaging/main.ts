// pnpm run check:release [command|packages|clone|manual]... [--package NAME]... [--test PATTERN]... [--results FOLDER]
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkClone } from "./fresh-clone.js";
import { checkCommand } from "./installed-command.js";
import { checkPackages } from "./packed-packages.js";
import { run } from "./programs.js";
import { writeFiles } from "./projects.js";
import { snapshot } from "./snapshot.js";
import { Tally } from "./tally.js";
import { packageNamed, packages, repository } from "./workspace.js";

const CHECKS = ["command", "packages", "clone", "manual"] as const;

const { values, positionals } = parseArgs({
  options: {
    package: { type: "string", multiple: true },
    test: { type: "string", multiple: true },
    results: { type: "string" },
  },
  allowPositionals: true,
});
const chosenPackages = values.package?.map(packageNamed) ?? packages;
const chosen = positionals.length > 0 ? positionals : CHECKS;
for (const name of chosen) {
  if (CHECKS.some((each) => each === name)) continue;
  console.error(`There is no check ${name}. There are ${CHECKS.join(", ")}.`);
  process.exit(2);
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "shoal-release-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
process.on("SIGINT", () => process.exit(130));
const [gitFolder, results] = [join(scratch, "shoal.git"), resolve(values.results ?? scratch)];
const tally = new Tally();

const checks: Record<(typeof CHECKS)[number], () => Promise<unknown>> = {
  command: () => checkCommand(tally, scratch, gitFolder),
  packages: () => checkPackages(tally, scratch, chosenPackages),
  clone: () =>
    checkClone(tally, scratch, gitFolder, { record: join(results, "clone.json"), tests: values.test ?? [] }),
  manual: () =>
    tally.check("the manual's commands and cases run, and its links resolve", async () => {
      const { stdout } = await run([process.execPath, "tools/dist/manual/main.js"], { cwd: repository });
      const count = /^([1-9]\d*) passed, 0 failed/m.exec(stdout)?.[1];
      assert(count, stdout);
      console.log(`        ${count} commands, cases and links`);
    }),
};

async function inTurn(...names: (typeof CHECKS)[number][]): Promise<void> {
  for (const name of names.filter((each) => chosen.includes(each)))
    await checks[name]().catch((error) => tally.check(name, () => Promise.reject(error)));
}

await snapshot(gitFolder);
// The installs wait on the network, so they go beside the tests.
await Promise.all([inTurn("clone"), inTurn("command", "packages", "manual")]);

const { passed, failed, skipped, failures } = tally;
writeFiles(results, { "release.json": { passed, failed, skipped } });
for (const title of failures) console.log(`FAILED  ${title}`);
console.log(`Release checks: ${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed > 0 ? 1 : 0;
