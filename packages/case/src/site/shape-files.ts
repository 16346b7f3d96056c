import type { Crs } from "@shoal/io";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { blaming, filesNamed, fitsPattern, readCompanion } from "../files.js";
import type { ShapeFilesSpec } from "../schema/shapes.js";
import { count, suggest } from "../wording.js";
import { crsAt } from "./coordinates.js";
import type { Drawing, Kind, Shape } from "./shapes.js";

/** The drawings of the files that a key names. `filePath` is the key that holds their names. */
export async function readFiles(
  context: Context,
  path: KeyPath,
  filePath: KeyPath,
  { file, except = [], crs, where }: ShapeFilesSpec,
  kind: Kind,
): Promise<Drawing[]> {
  const { source } = context;
  let names: string[] = [];
  for (const pattern of [file].flat()) names = names.concat(await filesNamed(context, filePath, pattern));
  for (const pattern of [except].flat()) {
    const kept = names.filter((name) => !fitsPattern(pattern, name));
    if (kept.length === 0 || kept.length === names.length) {
      throw source.error(
        [...path, "except"],
        `${pattern} matches ${kept.length > 0 ? "none" : "all"} of the files`,
        "Correct it",
      );
    }
    names = kept;
  }
  const given = await crsAt(context, [...path, "crs"], crs);
  const drawings: Drawing[] = [];
  for (const name of names) {
    drawings.push(await blaming(context, filePath, () => readFile(context, filePath, name, kind, given)));
  }
  return where ? selected(context, [...path, "where"], drawings, where) : drawings;
}

async function readFile(
  context: Context,
  path: KeyPath,
  name: string,
  kind: Kind,
  given?: Crs,
): Promise<Drawing> {
  const { readShapes } = await import("@shoal/io/shapes");
  const bytes = await context.files.readFile(name);
  const sidecars: Record<string, Uint8Array | undefined> = {};
  for (const ending of /\.shp$/i.test(name) ? ["prj", "dbf", "cpg", "shx"] : ["prj"]) {
    sidecars[ending] = await readCompanion(context, name, ending);
  }
  const { polygons, lines, points, crs, crsIsImplied, warnings } = readShapes(bytes, name, sidecars, kind);
  for (const warning of warnings) {
    // Such a file is in the case's system, like any other that states none.
    if (/coordinate system is unknown/.test(warning))
      context.notes.push(`${name} is taken to be in the case's coordinates.`);
    else context.warnings.push(context.source.remark(path, warning));
  }
  const open = lines.map(({ points, properties }) => ({ rings: [points], properties }));
  const closed = polygons.flatMap(({ rings, properties }) =>
    rings.map((ring) => ({ rings: [[...ring, ring[0]]], properties })),
  );
  const loops = open.filter(({ rings: [line] }) => line.length > 3 && `${line[0]}` === `${line.at(-1)}`);
  const found = kind === "lines" ? [...open, ...closed] : [...polygons, ...loops];
  const unused = points.length + (kind === "lines" ? 0 : open.length - loops.length);
  if (found.length === 0) {
    const problem = `${name} has no ${kind}, only ${lines.length > 0 ? "open lines" : "points"}`;
    throw context.source.error(path, problem, `Export the layer as ${kind}`);
  }
  if (unused > 0) {
    context.warnings.push(
      context.source.remark(path, `${name}: left out ${count(unused, "shape")}, as only ${kind} count here.`),
    );
  }
  return {
    path,
    name,
    shapes: found.map((shape, index) => ({
      ...shape,
      name: found.length > 1 ? `shape ${index + 1} of ${name}` : name,
    })),
    crs: given ?? (await context.once(`crs ${crs}`, () => crsAt(context, path, crs))),
    crsIsImplied: crsIsImplied && !given,
  };
}

function selected(
  context: Context,
  path: KeyPath,
  drawings: Drawing[],
  where: NonNullable<ShapeFilesSpec["where"]>,
): Drawing[] {
  let kept = drawings;
  for (const [key, value] of Object.entries(where)) {
    const all = kept.flatMap(({ shapes }) => shapes);
    requireAttribute(context, [...path, key], all, key);
    kept = kept.map((drawing) => ({
      ...drawing,
      shapes: drawing.shapes.filter(({ properties }) => String(properties[key]) === String(value)),
    }));
    if (kept.some(({ shapes }) => shapes.length > 0)) continue;
    const values = [...new Set(all.map(({ properties }) => String(properties[key])))].slice(0, 20);
    throw context.source.error(
      [...path, key],
      `no shape has ${key} "${value}"`,
      suggest(String(value), values, "values"),
    );
  }
  return kept.filter(({ shapes }) => shapes.length > 0);
}

export function requireAttribute(
  { source }: Context,
  path: KeyPath,
  shapes: readonly Shape[],
  key: string,
): void {
  if (shapes.some(({ properties }) => Object.hasOwn(properties, key))) return;
  const known = [...new Set(shapes.flatMap(({ properties }) => Object.keys(properties)))].slice(0, 40);
  const remedy =
    known.length > 0
      ? suggest(key, known, "attributes")
      : "They have none; a shapefile keeps them in its .dbf";
  throw source.error(path, `the shapes have no attribute "${key}"`, remedy);
}
