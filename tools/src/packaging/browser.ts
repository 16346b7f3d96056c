import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";

/** Bundles a program for a browser, minified, and runs it where there is nothing of Node. Gives what it prints. */
export async function runBundled(project: string, contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    platform: "browser",
    format: "esm",
    target: "es2022",
    write: false,
    logLevel: "silent",
  });
  const lines: string[] = [];
  const log = (...values: unknown[]): number => lines.push(format(...values));
  await runInNewContext(`(async () => { "use strict"; ${outputFiles[0].text}\n})()`, { console: { log } });
  return lines.join("\n");
}
