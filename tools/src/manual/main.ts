// Runs the manual's commands and cases, and follows its links: all of it, or the pages that are named.
import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { checkLinks, Follower } from "./check-page.js";
import { checkGenerated, generators } from "./generated.js";
import { readPage } from "./markdown.js";
import { Tally } from "./tally.js";
import { checkout, Workspace } from "./workspace.js";

const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";
if (existsSync(SWIFTSHADER)) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER;

const within = (folder: string, tail = ""): string[] =>
  readdirSync(join(checkout, folder))
    .map((name) => `${folder}/${name}${tail}`)
    .filter((file) => file.endsWith(".md") && existsSync(join(checkout, file)));

const named = process.argv.slice(2).map((path) => relative(checkout, resolve(path)));
const manual = ["README.md", ...within("docs")];
// The packaging check runs the programs in these, against the packed packages.
const readmes = ["packages", "apps", "examples"].flatMap((folder) => within(folder, "/README.md"));
const files = named.length > 0 ? named : [...new Set([...Object.keys(generators), ...manual, ...readmes])];

const tally = new Tally(console.log);
for (const file of files.filter((each) => each in generators))
  await tally.check(file, "the generated text", () => checkGenerated(checkout, file));

const workspace = new Workspace();
try {
  const follower = new Follower(workspace, tally);
  for (const file of files.filter((each) => each.endsWith(".md") || !(each in generators))) {
    const page = readPage(checkout, file);
    await checkLinks(checkout, page, tally);
    if (!readmes.includes(file)) await follower.follow(page);
  }
} finally {
  workspace.remove();
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
