import type { Case } from "@shoal/case";
import type { Simulation } from "@shoal/dg";
import type { Folder } from "./folder.js";

export interface Run {
  readonly loaded: Case;
  readonly simulation: Simulation;
  readonly folder: Folder;
}

/** The case's title, or else the name of its file. */
export function titleOf({ title, written }: Case): string {
  return title ?? written.name.replace(/^.*[\\/]/, "").replace(/(?<=.)\.[^.]*$/, "");
}

export function startOf({ problem }: Case): number {
  return problem.time.start ?? 0;
}

export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}
