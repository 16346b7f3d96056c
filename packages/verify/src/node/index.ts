import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Shelf } from "../shelf.js";

const CASES = fileURLToPath(new URL("../../cases", import.meta.url));
const BESIDE_REPOSITORY = fileURLToPath(new URL("../../../../../shared/data", import.meta.url));

/** The package's case files, and outside data from a folder, else SHOAL_DATA, else ../shared/data. */
export function fileShelf(dataFolder = process.env.SHOAL_DATA || shortest(BESIDE_REPOSITORY)): Shelf {
  return {
    casePath: (name) => shortest(join(CASES, name)),
    readCase: (name) => readFileSync(join(CASES, name)),
    dataFolder,
    hasData: (name) => existsSync(join(dataFolder, name)),
    listData: (folder) => (existsSync(join(dataFolder, folder)) ? readdirSync(join(dataFolder, folder)) : []),
    readData: (name) => readFileSync(join(dataFolder, name)),
  };
}

function shortest(path: string): string {
  const fromHere = relative(process.cwd(), path) || ".";
  return fromHere.length <= path.length ? fromHere : path;
}
