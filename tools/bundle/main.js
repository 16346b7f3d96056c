// The root's prepare and prepack. It is plain JavaScript, since npm runs it in a clone that nothing has compiled.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { isGlobalFromGit, mendGlobalInstall } from "./global-from-git.js";

// pnpm prepares at every install in a checkout, which needs no bundle. Before it packs, it calls prepack too.
const { npm_lifecycle_event: event, npm_execpath: manager = "" } = process.env;
if (event === "prepare" && basename(manager).startsWith("pnpm")) process.exit();

if (isGlobalFromGit) mendGlobalInstall();
if (!existsSync(new URL("../../node_modules/esbuild", import.meta.url))) {
  console.error("Nothing is installed here yet. Build the checkout first, as README.md says.");
  process.exit(1);
}
await (await import("./command.js")).bundleCommand();
