import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The licence of each third-party package that went into these bundles, whose inputs are relative to `base`. */
export function licencesOf(metafiles, base) {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = inputs.flatMap((path) => /^[^(]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(base, folder)));
  return [
    "This page holds copies of the following, each under its own licence.",
    ...new Set(notices.sort()),
  ].join(`\n\n${"=".repeat(80)}\n`);
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /licen[cs]e|notice|copying/i.test(file.name))
    .map((file) => read(file.name));
  const credit = [`${name} ${version}`, license, author?.name ?? author].filter(Boolean).join(", ");
  return [credit, ...texts].join("\n\n");
}
