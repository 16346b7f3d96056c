import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pnpm, run } from "./programs.js";
import { type Package, repository } from "./workspace.js";

export const tarballOf = ({ name, version }: Package, folder: string): string =>
  join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);

/** By pnpm, which adds the licence and writes each sibling's version in place of `workspace:*`. */
export async function writeTarballs(chosen: readonly Package[], folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const filters = chosen.map(({ name }) => `--filter=${name}`);
  await run([...pnpm, "--recursive", ...filters, "pack", "--pack-destination", folder], { cwd: repository });
}
