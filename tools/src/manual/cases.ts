import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadCaseFile } from "@shoal/case/node";
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { parse, stringify } from "yaml";
import { siteCase } from "./workspace.js";

/** The share of its length for which a case is run. */
const SHARE = 1 / 200;

/** A fragment adds to these sections of the site's case, and replaces its other keys. */
const MERGED = ["mesh", "boundaries", "output"];

export function shortEnd({ start = 0, end }: { start?: number; end: number }): number {
  return start + SHARE * (end - start);
}

/** Loads a case, which must give no warning, and takes its first steps. One that starts with `# NAME.yaml` is saved so. */
export async function checkCase(folder: string, text: string): Promise<undefined> {
  const file = join(folder, /^# ([\w-]+\.yaml)\n/.exec(text)?.[1] ?? "block.yaml");
  writeFileSync(file, completed(text));
  const runtime = cpuRuntime({ threads: 1 });
  const { problem, warnings } = await loadCaseFile(file, { runtime });
  if (warnings.length > 0) throw new Error(warnings.join("\n"));
  const simulation = await createSimulation(
    { ...problem, time: { ...problem.time, end: shortEnd(problem.time) } },
    runtime,
  );
  await simulation.run().finally(() => simulation.dispose());
}

function completed(text: string): string {
  const given = parse(text);
  if (given.mesh && given.time) return text;
  const site = siteCase();
  const merged = MERGED.map((key) => [key, { ...site[key], ...given[key] }]);
  return stringify({ ...site, ...given, ...Object.fromEntries(merged) });
}
