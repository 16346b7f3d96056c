// Compares each package's api.md with its built declarations, or with --update rewrites it.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../packaging/workspace.js";
import { apiReports } from "./report.js";

const stale = [...apiReports()]
  .map(([{ folder }, text]) => ({ name: `${folder}/api.md`, path: join(repository, folder, "api.md"), text }))
  .filter(({ path, text }) => !existsSync(path) || readFileSync(path, "utf8") !== text);

if (stale.length === 0) console.log("The API reports are up to date.");
else if (process.argv.includes("--update")) {
  for (const { name, path, text } of stale) {
    writeFileSync(path, text);
    console.log(`Wrote ${name}.`);
  }
} else {
  for (const { name, text } of stale) {
    console.log(`The API differs from ${name}.`);
    const words = ["--no-pager", "diff", "--no-index", "--", name, "-"];
    spawnSync("git", words, { cwd: repository, input: text, stdio: ["pipe", "inherit", "ignore"] });
  }
  console.log("If the change is meant, run `pnpm run api:update` and commit the reports.");
  process.exitCode = 1;
}
