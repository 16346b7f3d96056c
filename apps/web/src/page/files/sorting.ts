import { decodeText } from "@shoal/io/internal";
import { baseOf, folderOf, normalised, stemOf } from "../../paths.js";
import type { DataFiles } from "../../protocol.js";
import { readerOf } from "../editing/case-edits.js";

// Tells what has been dropped, and where each file belongs.

/** The loader refuses a larger case, and is given just enough of one to say so. */
const CASE_BYTES = 2 ** 20 + 1;
/** The most likely to be terrain come first. Readers then go by content. */
const TERRAINS = [/\.(msh|2dm|slf|sel|14|grd)$/i, /\.tiff?$/i, /\.(nc4?|asc)$/i, /\.xyz$/i];
const COMPANIONS = /\.(prj|tfw|tifw|wld|cli|dbf|shx|cpg|xml|msk|15)$/i;
const TABLES_AND_SHAPES = /\.(csv|tsv|txt|dat|geojson|json|shp|wkt|zip|checkpoint)$/i;

export async function caseText(file: Blob): Promise<string> {
  return decodeText(new Uint8Array(await file.slice(0, CASE_BYTES).arrayBuffer()));
}

/** The outermost first. JSON that has a `type` is GeoJSON, and with a `formatVersion` a run's summary. */
export async function casesAmong(files: DataFiles): Promise<string[]> {
  const cases: string[] = [];
  for (const [path, file] of files) {
    const isJson =
      /\.json$/i.test(path) && !/"(type|formatVersion|coordinates)"\s*:/.test(await caseText(file));
    if (!baseOf(path).startsWith(".") && (isJson || /\.ya?ml$/i.test(path))) cases.push(path);
  }
  return cases.sort((a, b) => a.split("/").length - b.split("/").length || a.localeCompare(b));
}

export function isTerrain(path: string): boolean {
  return TERRAINS.some((ending) => ending.test(path));
}

export function terrainAmong(files: DataFiles): string {
  const rank = (path: string): number => {
    const known = TERRAINS.findIndex((ending) => ending.test(path));
    return known >= 0
      ? known
      : TERRAINS.length + Number(TABLES_AND_SHAPES.test(path)) + 2 * Number(COMPANIONS.test(path));
  };
  return [...files].sort(([a, one], [b, other]) => rank(a) - rank(b) || other.size - one.size)[0][0];
}

export function isAuxiliary(path: string): boolean {
  return TABLES_AND_SHAPES.test(path) || COMPANIONS.test(path);
}

/** By their paths from the folder of one of them. */
export function seenFrom(origin: string, files: DataFiles): DataFiles {
  const from = folderOf(origin).split("/").slice(0, -1);
  const relative = (path: string): string => {
    const parts = path.split("/");
    let shared = 0;
    while (shared < from.length && from[shared] === parts[shared]) shared++;
    return "../".repeat(from.length - shared) + parts.slice(shared).join("/");
  };
  return new Map([...files].map(([path, file]) => [relative(path), file]));
}

function textsIn(tree: unknown, seen = new Set<unknown>()): string[] {
  if (typeof tree === "string") return [normalised(tree)];
  if (!(tree instanceof Object) || seen.has(tree)) return [];
  return Object.values(tree).flatMap((inner) => textsIn(inner, seen.add(tree)));
}

/**
 * The files that a case names, at the paths that it gives them. A file dialog loses folders, and a dropped folder adds
 * one, so a folder that is not at its path is looked for by its name, and then a file by its own.
 */
export function namedBy(text: string, files: DataFiles): DataFiles {
  const [paths, named] = [[...files.keys()], new Map<string, Blob>()];
  for (const wanted of new Set(textsIn(readerOf(text)()))) {
    const isPattern = baseOf(wanted).includes("*");
    const ending = baseOf(wanted).split("*").at(-1) ?? "";
    const alike = paths.filter((path) => (isPattern ? path.endsWith(ending) : baseOf(path) === ending));
    const folders = [...new Set(alike.map(folderOf))];
    const candidates = [
      folders.filter((folder) => folder === folderOf(wanted)),
      folders.filter((folder) => `/${folder}`.endsWith(`/${folderOf(wanted)}`)),
      isPattern ? [] : folders,
    ].find(({ length }) => length > 0);
    // Between two files of one name there is no guessing.
    if (candidates?.length !== 1) continue;
    const stems = new Set(alike.map((path) => stemOf(path).toLowerCase()));
    for (const [path, file] of files) {
      const belongs =
        alike.includes(path) || (COMPANIONS.test(path) && stems.has(stemOf(path).toLowerCase()));
      if (belongs && folderOf(path) === candidates[0]) named.set(folderOf(wanted) + baseOf(path), file);
    }
  }
  return named;
}
