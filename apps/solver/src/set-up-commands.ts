import { type Command, InvalidArgumentError } from "commander";
import type { CaseFlags } from "./options.js";

export interface CheckFlags extends CaseFlags {
  /** False for none. */
  readonly picture?: string | false;
}

export interface InitFlags {
  readonly case?: string;
  readonly crs?: string;
  readonly variable?: string;
  readonly band?: number;
}

/** Adds `init`, and completes `check`, which has the argument and flags of a case. */
export function addSetUpCommands(program: Command, check: Command): void {
  check
    .description("validate, describe and draw a case, and run nothing")
    .option("--picture <file>", "the PNG to write (default: CASE-check.png in the current folder)", fileName)
    .option("--no-picture", "write nothing")
    .action(async (file: string, flags: CheckFlags) => (await import("./check.js")).check(file, flags));
  program
    .command("init")
    .description("write a commented case that runs as it is")
    .argument("<terrain>", "a raster, or a mesh file")
    .option("--case <file>", "the case to write (default: TERRAIN.yaml in the current folder)", fileName)
    .option("--crs <system>", "the file's coordinate system, such as EPSG:32756")
    .option("--variable <name>", "in a NetCDF file with several")
    .option("--band <n>", "in a GeoTIFF with several, from 1", Number)
    .action(async (terrain: string, flags: InitFlags) => (await import("./init.js")).init(terrain, flags));
}

function fileName(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give the name of a file.");
  return text;
}
