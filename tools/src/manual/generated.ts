import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { caseJsonSchema } from "@shoal/case/schema";
import { withKeyTables } from "./key-tables.js";
import { checkout } from "./workspace.js";

/** The files that follow from the case's schema. Each is made from its present text. */
export const generators: Readonly<Record<string, (text: string) => string>> = {
  "packages/case/case.schema.json": () => JSON.stringify(caseJsonSchema()),
  "docs/case-file.md": (text) => withKeyTables(text, caseJsonSchema()),
};

/** What a generated file should hold, formatted as the lint wants it. */
export function generatedText(root: string, file: string): string {
  const input = generators[file](readFileSync(join(root, file), "utf8"));
  const biome = join(checkout, "node_modules/@biomejs/biome/bin/biome");
  const options = { input, cwd: checkout, encoding: "utf8" } as const;
  return execFileSync(process.execPath, [biome, "format", `--stdin-file-path=${file}`], options);
}

export function checkGenerated(root: string, file: string): undefined {
  const [present, wanted] = [readFileSync(join(root, file), "utf8"), generatedText(root, file)];
  if (present === wanted) return;
  const lines = wanted.split("\n");
  const line = present.split("\n").findIndex((text, index) => text !== lines[index]) + 1;
  throw new Error(`It is stale from line ${line}. Build, and run node tools/dist/manual/generate.js.`);
}
