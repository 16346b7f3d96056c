import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { tarballOf, writeTarballs } from "./tarballs.js";
import { packageNamed, packages, withSiblings } from "./workspace.js";

const quoted = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));

try {
  const { values, positionals } = parseArgs({
    options: { out: { type: "string", default: "out/tarballs" } },
    allowPositionals: true,
  });
  // pnpm runs a script at the root, wherever it was called.
  const folder = resolve(process.env.INIT_CWD ?? ".", values.out);
  const chosen = positionals.length > 0 ? withSiblings(positionals.map(packageNamed)) : packages;
  await writeTarballs(chosen, folder);
  console.log("Keep these tarballs in one folder, where they find each other. In your project, run\n");
  console.log(`npm install ${chosen.map((each) => quoted(tarballOf(each, folder))).join(" ")}`);
} catch (error) {
  console.error(`${(error as Error).message}\nUsage: pnpm run tarballs [PACKAGE]... [--out FOLDER]`);
  process.exitCode = 2;
}
