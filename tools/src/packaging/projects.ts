import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withoutRegistry } from "./empty-registry.js";
import { pnpm, run } from "./programs.js";
import { tarballOf } from "./tarballs.js";
import { isSibling, packageIn, packageNamed, packages, type Ranges } from "./workspace.js";

export function writeFiles(folder: string, files: Readonly<Record<string, string | object>>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

export const emptyProject = (folder: string, dependencies: Ranges = {}): void =>
  writeFiles(folder, { "package.json": { private: true, type: "module", dependencies } });

const knownRanges: Ranges = Object.assign(
  {},
  ...[packageIn("."), ...packages].flatMap((each) => [each.devDependencies, each.dependencies]),
);

/** What a user installs to import these: each at the version that the workspace has, with its types. */
export function rangesOf(names: readonly string[]): Ranges {
  const withTypes = names.flatMap((name) =>
    knownRanges[`@types/${name}`] ? [name, `@types/${name}`] : name,
  );
  return Object.fromEntries(
    withTypes.map((name) => [
      name,
      isSibling(name) ? packageNamed(name).version : (knownRanges[name] ?? "*"),
    ]),
  );
}

/**
 * Installs all the projects that lie two levels under a folder. Nothing is hoisted, so a project or a package finds
 * only what it declares, which npm's flat folder would not show.
 */
export function installIsolated(folder: string, tarballs: string): Promise<void> {
  const overrides = Object.fromEntries(
    packages.map((each) => [each.name, `file:${tarballOf(each, tarballs)}`]),
  );
  return withoutRegistry((npmrc) => {
    emptyProject(folder);
    const settings = { packages: ["*/*"], overrides, hoist: false, publicHoistPattern: [] };
    writeFiles(folder, { "pnpm-workspace.yaml": settings, ".npmrc": npmrc });
    return run([...pnpm, "install", "--prefer-offline", "--no-frozen-lockfile"], { cwd: folder });
  });
}

/** Runs a line of `npm install` in a new project. */
export function installByNpm(project: string, line: string): Promise<void> {
  return withoutRegistry((npmrc) => {
    emptyProject(project);
    writeFiles(project, { ".npmrc": npmrc });
    return run(["sh", "-c", line], { cwd: project });
  });
}
