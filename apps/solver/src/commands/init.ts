import { lstatSync, rmSync, writeFileSync } from "node:fs";
import { dirname, parse, relative, resolve, sep } from "node:path";
import { CaseError } from "@shoal/case";
import { systemCause } from "@shoal/case/internal/node";
import { diskFiles } from "@shoal/case/node";
import { starterCase } from "@shoal/case/starter";
import { RunError } from "@shoal/outputs";
import type { InitFlags } from "../flags.js";
import { chosenRuntime } from "../machine/backend.js";
import { printable } from "../terminal/wording.js";

export async function init(terrain: string, flags: InitFlags): Promise<void> {
  const { case: file = `${parse(terrain).name}.yaml`, ...keys } = flags;
  if (exists(file)) {
    throw new CaseError({ file }, "this file exists, and is never replaced", "Name another with --case");
  }
  const name = nameFrom(dirname(resolve(file)), resolve(terrain));
  const runtime = await chosenRuntime({ threads: 1 });
  const { text, choices } = await starterCase(name, {
    ...diskFiles(file),
    ...keys,
    runtime,
  }).catch((error) => {
    throw error instanceof CaseError ? new CaseError({}, error.problem, withFlags(error.remedy)) : error;
  });
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === "write") rmSync(file, { force: true });
    throw new RunError(`cannot write ${file}: ${systemCause(error)}.\nName another file with --case.`);
  }
  const word = /^[\w./][\w./-]*$/.test(file)
    ? file
    : `'${file.replace(/^-/, "./-").replaceAll("'", "'\\''")}'`;
  const lines = [`Wrote ${file}.`, ...choices.map((choice) => `  ${choice}`), "Next:"];
  console.log(printable([...lines, `  shoal check ${word}`, `  shoal run ${word}`].join("\n")));
}

/** Relative, so that the two can move together, unless they share no folder. */
function nameFrom(folder: string, path: string): string {
  const isNear = folder.split(sep, 2).join() === path.split(sep, 2).join();
  return (isNear ? relative(folder, path) : path).replaceAll(sep, "/");
}

function exists(file: string): boolean {
  try {
    return Boolean(lstatSync(file));
  } catch {
    return false;
  }
}

/** There is no case yet to hold a key, and `--data` is no flag of this command. */
function withFlags(remedy: string): string {
  return remedy.replace(/with (band|variable|crs):/, "with --$1").replace(/, put the file there.*--data/, "");
}
