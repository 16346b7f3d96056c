import type { Case } from "@shoal/case";
import type { Simulation } from "@shoal/dg";
import type { Folder } from "./folder.js";

/** What is run, and where its files go. */
export interface Run {
  /** From `loadCase`. */
  readonly loaded: Case;
  /** From `loaded.createSimulation()`. It stays its owner's to dispose. */
  readonly simulation: Simulation;
  readonly folder: Folder;
  /** The most sites or nodes to ask the simulation for at once. It makes no difference to the files. */
  readonly pieceSize?: number;
}

/** Without its folder, which is nobody else's business. */
export function fileNameOf({ written }: Case): string {
  return written.name.replace(/^.*[\\/]/, "");
}

/** The case's title, or else the name of its file. */
export function titleOf(loaded: Case): string {
  return loaded.title ?? fileNameOf(loaded).replace(/(?<=.)\.[^.]*$/, "");
}

export function startOf({ problem }: Case): number {
  return problem.time.start ?? 0;
}

export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}
