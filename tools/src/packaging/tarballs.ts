import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm, run } from "./programs.js";
import { type Package, repository } from "./workspace.js";

export const tarballOf = ({ name, version }: Package, folder: string): string =>
  join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);

/** By pnpm, which adds the licence. Each tarball finds those of its siblings in the same folder. */
export async function writeTarballs(chosen: readonly Package[], folder: string): Promise<void> {
  chosen.forEach(removeStaleModules);
  mkdirSync(folder, { recursive: true });
  const flags = [
    "--config.pnpmfile=tools/siblings.pnpmfile.cjs",
    ...chosen.map(({ name }) => `--filter=${name}`),
  ];
  await run([...pnpm, "--recursive", ...flags, "pack", "--pack-destination", folder], { cwd: repository });
}

/** The compiler leaves behind what it made of a source that has since gone. */
function removeStaleModules({ folder }: Package): void {
  const [src, dist] = [join(repository, folder, "src"), join(repository, folder, "dist")];
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    const stem = /(.*)\.js\.map$/.exec(file)?.[1];
    if (!stem || existsSync(join(src, `${stem}.ts`))) continue;
    for (const ending of [".js", ".js.map", ".d.ts"]) rmSync(join(dist, stem + ending), { force: true });
  }
}
