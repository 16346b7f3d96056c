// To prepare a git URL, npm runs `npm install` in a temporary clone. Under `npm install -g` that inherits the -g. So the
// clone gets no dependencies, and a link to it replaces the folder into which npm was unpacking the real ones.
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, lstatSync, mkdirSync, rmSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { npm_execpath, npm_config_global, npm_config_location, npm_package_name, _PACOTE_NO_PREPARE_ } =
  process.env;

export const isGlobalFromGit =
  Boolean(_PACOTE_NO_PREPARE_) && (npm_config_global === "true" || npm_config_location === "global");

const npm = (words, cwd) =>
  execFileSync(process.execPath, [npm_execpath, ...words], { cwd, encoding: "utf8" });
const LOCALLY = ["--global=false", "--location=project", "--ignore-scripts", "--no-audit"];

/** Installs the clone's dependencies, and puts back the folder and what was in it. */
export function mendGlobalInstall() {
  const folder = join(npm(["root", "--global"]).trim(), npm_package_name);
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink) {
    unlinkSync(folder);
    mkdirSync(folder, { recursive: true });
  }
  rmSync("node_modules", { recursive: true, force: true });
  npm(["install", "--include=dev", ...LOCALLY]);
  if (!isLink) return;

  const modules = join(folder, "node_modules");
  rmSync(modules, { recursive: true, force: true });
  cpSync("node_modules", modules, { recursive: true, verbatimSymlinks: true });
  copyFileSync("package.json", join(folder, "package.json"));
  npm(["prune", "--omit=dev", "--include=optional", "--no-save", ...LOCALLY], folder);
}
