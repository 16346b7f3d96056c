import type { Crs } from "@shoal/io";
import type { Position, Properties, ShapeKind } from "@shoal/io/shapes";
import type { Extent } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { count, extentText, placeText } from "../figures.js";
import { blaming, filesNamed, fitsPattern, readCompanion } from "../files.js";
import { suggest } from "../schema-parts.js";
import type { ShapeFilesSpec, ShapeSpec, ShapesSpec } from "../schema-shapes.js";
import { entriesOf } from "../tree.js";
import { crsAt, mapToMesh } from "./coordinates.js";
import { extentOf, overlap } from "./domain.js";

/** The polygon that stands for a disc has its area to 0.04 %. */
const DISC_SIDES = 128;

type Kind = Exclude<ShapeKind, "points">;

/** A polygon's outer ring and then its holes, or a line alone. */
export interface Shape {
  readonly rings: Position[][];
  readonly properties: Properties;
  /** For messages. */
  readonly name: string;
}

/** The shapes of one file or entry, in its own coordinates. */
export interface Drawing {
  readonly path: KeyPath;
  readonly name: string;
  readonly shapes: readonly Shape[];
  readonly crs?: Crs;
  /** Whether `crs` is only the format's convention. */
  readonly crsIsImplied?: boolean;
  /** In metres, for a disc about the one point of the one shape. */
  readonly radius?: number;
}

/** In the mesh's coordinates. Where lines are asked for, a polygon gives its closed rings. */
export async function shapesAt(
  context: Context,
  path: KeyPath,
  spec: ShapesSpec,
  kind: Kind,
): Promise<Shape[]> {
  return placeDrawings(context, await readDrawings(context, path, spec, kind), kind);
}

export function readDrawings(
  context: Context,
  path: KeyPath,
  spec: ShapesSpec,
  kind: Kind,
): Promise<Drawing[]> {
  const read = async (): Promise<Drawing[]> => {
    const isPoints = Array.isArray(spec) && Array.isArray(spec[0]) && typeof spec[0][0] === "number";
    if (isPoints) return readEntry(context, path, spec as ShapeSpec, kind);
    const drawings: Drawing[][] = [];
    for (const [at, entry] of entriesOf<unknown>(path, spec))
      drawings.push(await readEntry(context, at, entry as ShapeSpec, kind));
    return drawings.flat();
  };
  return context.once(`shapes ${JSON.stringify(path)}`, read);
}

async function readEntry(context: Context, path: KeyPath, spec: ShapeSpec, kind: Kind): Promise<Drawing[]> {
  const written = (name: string, points: Position[], radius?: number): Drawing[] => [
    { path, name, radius, shapes: [{ rings: [points], properties: {}, name }] },
  ];
  if (typeof spec === "string") return readFiles(context, path, path, { file: spec }, kind);
  if ("file" in spec) return readFiles(context, path, [...path, "file"], spec, kind);
  if ("centre" in spec) return written("the disc", [spec.centre], spec.radius);
  const [noun, fewest] = kind === "polygons" ? ["polygon", 3] : ["line", 2];
  if (spec.length >= fewest) return written(`the ${noun}`, spec);
  throw context.source.error(
    path,
    `the ${noun} has ${count(spec.length, "point")}`,
    `Give ${fewest} or more`,
  );
}

async function readFiles(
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

export async function placeDrawings(
  context: Context,
  drawings: readonly Drawing[],
  kind: Kind,
): Promise<Shape[]> {
  const placed: Shape[][] = [];
  for (const drawing of drawings) {
    const map = await blaming(context, drawing.path, () => mapToMesh(context, drawing));
    const move = ([x, y]: Position): Position => {
      const image = map(x, y);
      if (Number.isFinite(image[0] + image[1])) return image;
      throw context.source.error(
        drawing.path,
        `the point ${placeText(x, y)} of ${drawing.name} cannot be projected from ${(drawing.crs ?? context.writtenCrs)?.name}`,
        "Check its coordinate system. A file's is given with { file: NAME, crs: EPSG:n }",
      );
    };
    const { radius } = drawing;
    const ringOf = (ring: Position[]): Position[] =>
      radius ? circle(move(ring[0]), radius, kind) : ring.map(move);
    placed.push(drawing.shapes.map((shape) => ({ ...shape, rings: shape.rings.map(ringOf) })));
  }
  return placed.flat();
}

function circle([x, y]: Position, radius: number, kind: Kind): Position[] {
  return Array.from({ length: DISC_SIDES + Number(kind === "lines") }, (_, side) => {
    const angle = (2 * Math.PI * (side % DISC_SIDES)) / DISC_SIDES;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

export function shapesExtent(shapes: readonly Shape[]): Extent {
  return extentOf(shapes.flatMap(({ rings }) => rings[0]));
}

/** Refuses shapes of which none comes near the mesh. */
export function requireOverlap(
  context: Context,
  path: KeyPath,
  shapes: readonly Shape[],
  mesh: Extent,
): void {
  if (shapes.some((shape) => overlap(shapesExtent([shape]), mesh))) return;
  throw context.source.error(
    path,
    `the shapes miss the mesh: they span ${extentText(shapesExtent(shapes))}, and the mesh spans ${extentText(mesh)}`,
    context.crs
      ? `Check their coordinates, x first. A file in another system than ${context.writtenCrs?.name} needs { file: NAME, crs: EPSG:n }`
      : `Check their coordinates, x first. If the two are in different systems, give the mesh's with crs`,
  );
}
