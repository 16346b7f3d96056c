import { copyFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The page takes a few helpers from the packages, and none of the readers that those load late. */
const withoutReaders = {
  name: "without-readers",
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, importer }) =>
      kind === "dynamic-import" && !importer.startsWith(here("src")) ? { external: true } : undefined,
    ),
};

/** Writes the page's files. The plugins may find the workspace's packages elsewhere than in their builds. */
export async function bundlePage(outdir, plugins = []) {
  const bundle = (entryPoints, ...first) =>
    build({
      absWorkingDir: here("."),
      entryPoints,
      plugins: [...first, ...plugins],
      outdir,
      bundle: true,
      splitting: true,
      format: "esm",
      target: "es2022",
      minify: true,
      metafile: true,
      logLevel: "warning",
      loader: { ".yaml": "text", ".svg": "file", ".woff2": "file", ".html": "copy" },
    });

  await rm(outdir, { recursive: true, force: true });
  // Apart, so that what the solver loads late stays out of the page's first chunks.
  const bundles = await Promise.all([
    bundle(
      {
        index: "src/index.html",
        style: "src/style.css",
        page: "src/page/main.ts",
        painter: "src/painter/main.ts",
      },
      withoutReaders,
    ),
    bundle({ solver: "src/solver/main.ts", thread: "src/solver/thread.ts" }),
  ]);
  await copyFile(here("src/icon.svg"), join(outdir, "icon.svg"));
  const metafiles = bundles.map(({ metafile }) => metafile);
  await writeFile(join(outdir, "third-party-licences.txt"), licencesOf(metafiles, here(".")));
}
