import { copyFile, rm } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The page takes a few helpers from the packages, and none of the readers that those load late. */
const withoutReaders = {
  name: "without-readers",
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, importer }) =>
      kind === "dynamic-import" && !importer.startsWith(here("src")) ? { external: true } : undefined,
    ),
};

const bundle = (entryPoints, plugins) =>
  build({
    absWorkingDir: here("."),
    entryPoints,
    plugins,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    logLevel: "warning",
    loader: { ".yaml": "text", ".svg": "file", ".woff2": "file", ".html": "copy" },
  });

await rm(here("dist"), { recursive: true, force: true });
// Apart, so that what the solver loads late stays out of the page's first chunks.
await Promise.all([
  bundle(
    {
      index: "src/index.html",
      style: "src/style.css",
      page: "src/page/main.ts",
      painter: "src/painter/main.ts",
    },
    [withoutReaders],
  ),
  bundle({ solver: "src/solver/main.ts", thread: "src/solver/thread.ts" }),
]);
await copyFile(here("src/icon.svg"), here("dist/icon.svg"));
await copyFile(here("node_modules/@fontsource-variable/inter/LICENSE"), here("dist/inter-licence.txt"));
