// Writes the pages of the packages' public entries to out/api. A warning is a failure.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Comment, Converter, ReflectionKind } from "typedoc";
import { packages, publicEntriesOf, repository } from "../packaging/workspace.js";

const OUT = "out/api";
const entries = packages.flatMap((owner) => publicEntriesOf(owner).map((entry) => ({ ...entry, owner })));

const app = await Application.bootstrapWithPlugins({
  options: join(repository, "tools/typedoc.json"),
  // The built declarations keep the comments, and are far quicker to read than the sources.
  entryPoints: entries.map(({ types }) => types),
  plugin: [fileURLToPath(import.meta.resolve("typedoc-plugin-missing-exports"))],
});

// A module takes the name by which it is imported, in place of its path.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, module) => {
  if (!module.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(module)?.declarations?.[0].getSourceFile().fileName;
  const entry = entries.find(({ types }) => file && types === join(file));
  if (!entry) return;
  module.name = entry.specifier;
  if (entry.specifier === entry.owner.name)
    module.comment ??= new Comment([{ kind: "text", text: `${entry.owner.description}.` }]);
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, join(repository, OUT));
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log(`The API pages are at ${OUT}/index.html.`);
