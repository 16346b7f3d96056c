import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs a block of JavaScript. Its lines `console.log(...); // text` must print their texts, in order. */
export function checkProgram(folder: string, text: string): undefined {
  writeFileSync(join(folder, "block.mjs"), text);
  const printed = execFileSync(process.execPath, ["block.mjs"], {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
    timeout: 120_000,
  });
  let lines = printed.split("\n");
  for (const [, promised] of text.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    if (!lines.includes(promised)) throw new Error(`It does not print "${promised}", but:\n${printed}`);
    lines = lines.slice(lines.indexOf(promised) + 1);
  }
}
