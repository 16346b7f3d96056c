import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";

/** Bundles a program for a browser, minified, and runs it with a few of the web's globals and none of Node's. Gives what it prints. */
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
  await runInNewContext(`(async () => { "use strict"; ${outputFiles[0].text}\n})()`, {
    console: { log },
    setTimeout,
    clearTimeout,
    queueMicrotask,
    performance,
    TextEncoder,
    TextDecoder,
  });
  return lines.join("\n");
}
