import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runBundled } from "./browser.js";
import { run } from "./programs.js";
import { emptyProject, installByNpm, installIsolated, rangesOf, writeFiles } from "./projects.js";
import { assertPrinted, type Example, examplesIn, javaScriptOf } from "./readme-examples.js";
import { assertQuietImport } from "./side-effects.js";
import type { Tally } from "./tally.js";
import { writeTarballs } from "./tarballs.js";
import { typeCheck } from "./type-check.js";
import { entriesOf, isSibling, type Package, packages, publicEntriesOf, repository } from "./workspace.js";

const TARBALLS_SCRIPT = fileURLToPath(new URL("tarballs-main.js", import.meta.url));
const FOR_BROWSERS = ["@shoal/operators", "@shoal/mesh", "@shoal/fluxes"];
/** npm is slow, so it installs only these. The last reaches its siblings by several ways. */
const BY_NPM = ["@shoal/operators", "@shoal/dg"];

const examplesOf = ({ folder }: Package): Example[] =>
  examplesIn(readFileSync(join(repository, folder, "README.md"), "utf8"));

/** Each package in a project that has nothing else, and each of its examples in one that has what it imports. */
export async function checkPackages(
  tally: Tally,
  scratch: string,
  chosen: readonly Package[],
): Promise<void> {
  const [tarballs, isolated] = [join(scratch, "tarballs"), join(scratch, "isolated")];
  const projectOf = ({ name }: Package, example?: Example): string =>
    join(isolated, name.slice("@shoal/".length), example?.file ?? "alone");
  const isInstalled = await tally.check("the packages install from their tarballs, each alone", async () => {
    await writeTarballs(packages, tarballs);
    for (const owner of chosen) {
      emptyProject(projectOf(owner), rangesOf([owner.name, ...Object.keys(owner.peerDependencies ?? {})]));
      for (const example of examplesOf(owner))
        emptyProject(projectOf(owner, example), rangesOf([owner.name, ...example.imports, "@types/node"]));
    }
    await installIsolated(isolated, tarballs);
  });
  if (!isInstalled) return;

  for (const owner of chosen) {
    const [{ name }, project] = [owner, projectOf(owner)];
    const specifiers = entriesOf(owner).map(({ specifier }) => specifier);
    await tally.check(`${name} is whole, type-checks, and has no side effects on import`, async () => {
      assertWhole(join(project, "node_modules", name), owner);
      writeFiles(project, { "entries.ts": importsOf(specifiers) });
      typeCheck(project, ["entries.ts"]);
      await assertQuietImport(project, specifiers);
    });
    for (const example of examplesOf(owner)) {
      await tally.check(`${name}: ${example.file} type-checks and runs`, () => {
        writeFiles(projectOf(owner, example), { [example.file]: example.text });
        typeCheck(projectOf(owner, example), [example.file], ["node"]);
        return runExample(projectOf(owner, example), example);
      });
    }
    if (BY_NPM.includes(name)) await checkAsDocumented(tally, join(scratch, "npm", name), owner);
  }
}

const importsOf = (specifiers: readonly string[]): string =>
  specifiers
    .map(
      (specifier, k) =>
        `import * as entry${k} from "${specifier}"; console.log(typeof entry${k}, Object.keys(entry${k}).length);\n`,
    )
    .join("");

function assertWhole(installed: string, owner: Package): void {
  const targets = Object.values(owner.exports).flatMap((to) =>
    typeof to === "string" ? to : Object.values(to),
  );
  for (const file of ["README.md", "LICENSE", ...targets])
    assert(existsSync(join(installed, file)), `The tarball lacks ${file}.`);
  assert(
    examplesOf(owner)[0]?.printed.length > 0,
    "The README's first js or ts block must have a line `console.log(...); // what it prints`.",
  );
  const dist = join(installed, "dist");
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (/\.(js|ts)$/.test(file)) assertSourceMap(join(dist, file));
  }
}

function assertSourceMap(file: string): void {
  const name = /^\/\/# sourceMappingURL=(.*)/m.exec(readFileSync(file, "utf8"))?.[1];
  if (!name) return;
  const { sources, sourcesContent } = JSON.parse(readFileSync(join(dirname(file), name), "utf8"));
  for (const [k, source] of sources.entries()) {
    const isShipped = typeof sourcesContent?.[k] === "string" || existsSync(join(dirname(file), source));
    assert(isShipped, `${name} points to ${source}, which the tarball lacks.`);
  }
}

async function runExample(project: string, example: Example): Promise<void> {
  writeFiles(project, { "example.mjs": javaScriptOf(example) });
  assertPrinted(example, (await run([process.execPath, "example.mjs"], { cwd: project })).stdout);
}

/** The way that the manual gives: `pnpm run tarballs`, and then the line that it prints. */
async function checkAsDocumented(tally: Tally, project: string, owner: Package): Promise<void> {
  const examples = examplesOf(owner);
  const names = [...new Set([owner.name, ...examples.flatMap(({ imports }) => imports)])];
  const isInstalled = await tally.check(`${owner.name} installs by npm as the manual says`, async () => {
    const words = [...names.filter(isSibling), "--out", join(project, "vendor")];
    const { stdout } = await run([process.execPath, TARBALLS_SCRIPT, ...words], {
      cwd: repository,
      env: { npm_execpath: process.env.npm_execpath },
    });
    const others = Object.entries(rangesOf(names.filter((name) => !isSibling(name))));
    const line = [stdout.trim().split("\n").at(-1), ...others.map((each) => `"${each.join("@")}"`)];
    await installByNpm(project, line.join(" "));
    await runExample(project, examples[0]);
  });
  if (!isInstalled || !FOR_BROWSERS.includes(owner.name)) return;
  await tally.check(`${owner.name} bundles for a browser, minified, and its examples still run`, async () => {
    await runBundled(project, importsOf(publicEntriesOf(owner).map(({ specifier }) => specifier)));
    for (const example of examples.filter(({ needsNode }, k) => k === 0 || !needsNode))
      assertPrinted(example, await runBundled(project, javaScriptOf(example)));
  });
}
