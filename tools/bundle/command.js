import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { build } from "esbuild";
import { bundlePage } from "../../apps/web/bundle-page.js";
import { builtFileOf, fromSources, manifestIn, repository } from "./sources.js";

const CHUNKS = "apps/solver/dist";
const inBundle = (path) => join(repository, "bundle", path);

/**
 * Writes the command that is installed. `bundle` is laid out as a built checkout is, so that a path from a module to a
 * file holds in both. Third-party packages stay outside, as the root's dependencies; only the page has its own copies.
 */
export async function bundleCommand() {
  rmSync(inBundle("."), { recursive: true, force: true });
  await Promise.all([
    build({
      entryPoints: [join(repository, "apps/solver/src/main.ts")],
      outdir: inBundle(CHUNKS),
      plugins: [fromSources, pathsOfTheCheckout],
      packages: "external",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20.19",
      logLevel: "warning",
    }),
    bundlePage(inBundle("apps/web/dist"), [fromSources]),
  ]);
  for (const path of ["apps/solver/bin", ...dataOfPackages()])
    cpSync(join(repository, path), inBundle(path), { recursive: true });
  const { type, version } = manifestIn(".");
  writeFileSync(inBundle("package.json"), JSON.stringify({ type, version }));
}

/** What the packages ship besides their code, such as the cases of `shoal verify`. */
function dataOfPackages() {
  return readdirSync(join(repository, "packages")).flatMap((name) =>
    manifestIn(`packages/${name}`)
      .files.filter((path) => path !== "dist")
      .map((path) => `packages/${name}/${path}`)
      .filter((path) => existsSync(join(repository, path))),
  );
}

/** Makes `import.meta` answer for the place where the compiler would put a module, not for the chunk that holds it. */
const pathsOfTheCheckout = {
  name: "paths-of-the-checkout",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = relative(repository, path).replaceAll(sep, "/");
      const built = source.replace(/\/src\/(.*)\.ts$/, "/dist/$1.js");
      const contents = readFileSync(path, "utf8").replace(
        /import\.meta\.(?:url|resolve\("(@shoal\/[^"]+)"\))/g,
        (_, specifier) => {
          const fromChunk = posix.relative(CHUNKS, specifier ? builtFileOf(specifier) : built);
          return `new URL(${JSON.stringify(fromChunk)}, import.meta.url).href`;
        },
      );
      return { contents, loader: "ts" };
    }),
};
