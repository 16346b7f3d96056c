import type { Crs } from "@shoal/io";
import type { Position, Properties, ShapeKind } from "@shoal/io/shapes";
import type { Extent } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { blaming } from "../files.js";
import type { ShapeSpec, ShapesSpec } from "../schema/shapes.js";
import { entriesOf } from "../text/tree.js";
import { count, extentText, placeText } from "../wording.js";
import { mapToMesh, settled } from "./coordinates.js";
import { extentOf, overlap } from "./domain.js";
import { readFiles } from "./shape-files.js";

/** The polygon that stands for a disc has its area to 0.04 %. */
const DISC_SIDES = 128;

export type Kind = Exclude<ShapeKind, "points">;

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
    return [x + radius * settled(Math.cos(angle), 32), y + radius * settled(Math.sin(angle), 32)];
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
