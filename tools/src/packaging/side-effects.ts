import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { run } from "./programs.js";
import { writeFiles } from "./projects.js";

/** Runs in the project, from its text. It prints what importing changed. */
async function importAll(specifiers: readonly string[]): Promise<void> {
  const builtIns = { globalThis, Math, Object, Array, Symbol, Promise };
  const state = (): string[] => [
    ...Object.entries(builtIns).flatMap(([name, owner]) =>
      [...Reflect.ownKeys(owner), ...Reflect.ownKeys(Reflect.get(owner, "prototype") ?? {})].map(
        (key) => `${name}.${String(key)}`,
      ),
    ),
    ...Object.entries(process.env).map(([name, value]) => `the variable ${name}=${value}`),
    ...process.eventNames().map((name) => `${process.listenerCount(name)} listeners of ${String(name)}`),
    ...process.getActiveResourcesInfo().filter((kind) => !/Req/.test(kind)),
  ];
  const before = new Set(state());
  for (const specifier of specifiers) await import(specifier);
  // Zod keeps its registry in two globals.
  for (const change of state()) if (!before.has(change) && !change.includes(".__zod_")) console.log(change);
}

/** Importing must print nothing, write no file, start nothing, and leave the globals and the process as they were. */
export async function assertQuietImport(project: string, specifiers: readonly string[]): Promise<void> {
  writeFiles(project, { "import-all.js": `await (${importAll})(${JSON.stringify(specifiers)})` });
  const files = readdirSync(project);
  const { output } = await run([process.execPath, "import-all.js"], { cwd: project });
  assert(output === "", `Importing it printed or added:\n${output}`);
  assert.deepEqual(readdirSync(project), files);
}
