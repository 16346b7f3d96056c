import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8"));

/** The built file that a name such as `@shoal/io/picture` stands for, from the repository's root. */
export function builtFileOf(specifier) {
  const [, name, ...subpath] = specifier.split("/");
  const folder = name === "web" ? "apps/web" : `packages/${name}`;
  const target = manifestIn(folder).exports[[".", ...subpath].join("/")];
  if (!target) throw new Error(`${folder}/package.json does not export ${specifier}.`);
  return `${folder}/${target.default ?? target}`;
}

/** An esbuild plugin that finds the workspace's packages in their sources, with no links and no build. */
export const fromSources = {
  name: "from-sources",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@shoal\// }, ({ path }) => ({
      path: join(repository, builtFileOf(path).replace(/\/dist\/(.*)\.js$/, "/src/$1.ts")),
      sideEffects: false,
    }));
    onResolve({ filter: /^#page-script$/ }, ({ path }) => ({ path, namespace: "report" }));
    onLoad({ filter: /./, namespace: "report" }, async () => ({
      contents: await reportScript(),
      loader: "text",
    }));
  },
};

/** As the build of @shoal/report makes it. */
async function reportScript() {
  const { outputFiles } = await build({
    entryPoints: [join(repository, "packages/report/src/browser/main.ts")],
    plugins: [fromSources],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}
