import type { Extent, TriangleMesh } from "@shoal/mesh";
import {
  generateMesh,
  type MeshPlan,
  type MeshReport,
  nameSides,
  type Polygon,
  type Position,
} from "@shoal/mesh/generate";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { MOST_ELEMENTS, mostElements } from "../memory.js";
import { meshAt } from "../mesh-errors.js";
import type { PlanarSpec } from "../schema/case.js";
import type { PlaneFieldSpec } from "../schema/fields.js";
import { damSchema, regionSchema, stretchSchema } from "../schema/mesh.js";
import type { ShapesSpec } from "../schema/shapes.js";
import { entriesOf } from "../text/tree.js";
import { namedEntries } from "../text/validate.js";
import { count, placeText } from "../wording.js";
import { GIVE_DEGREES, LOCAL, looksLikeDegrees, settleCoordinates } from "./coordinates.js";
import { extentOf } from "./domain.js";
import { bedFootprint } from "./footprint.js";
import type { Draft } from "./plane-mesh.js";
import { bedRasters, unshifted } from "./raster-files.js";
import { placeDrawings, readDrawings, requireOverlap, shapesAt, shapesExtent } from "./shapes.js";

const OUTLINE = ["mesh", "outline"];

export async function outlineMesh(context: Context, spec: PlanarSpec, given: ShapesSpec): Promise<Draft> {
  const { source } = context;
  const { size, grading, snap, holes, breakLines } = spec.mesh;
  if (size === undefined)
    throw source.error(
      ["mesh", "size"],
      "this key is missing",
      "Give the triangles' typical side in m, like size: 5",
    );
  const outline =
    given === "bed"
      ? await bedFootprint(context, spec, size)
      : await drawnOutline(context, spec, given, size);
  const extent = extentOf(outline.flatMap(([ring]) => ring));
  const near = async (
    path: KeyPath,
    shapes: ShapesSpec | undefined,
    kind: "polygons" | "lines",
  ): Promise<Polygon[]> => {
    const found = shapes === undefined ? [] : await shapesAt(context, path, shapes, kind);
    if (found.length > 0) requireOverlap(context, path, found, extent);
    return found.map(({ rings }) => rings);
  };
  const moved = (points: readonly Position[]): Position[] => points.map((point) => context.toMesh(...point));

  const regions: NonNullable<MeshPlan["regions"]>[] = [];
  for (const [name, region] of namedEntries(source, ["mesh", "regions"], regionSchema)) {
    const polygons = await near(["mesh", "regions", name, "inside"], region.inside, "polygons");
    regions.push(polygons.map((polygon) => ({ polygon, size: region.size })));
  }
  const followed: Polygon[][] = [];
  for (const [path, shapes] of followedShapes(spec)) followed.push(await near(path, shapes, "polygons"));
  const dams = [...namedEntries(source, ["mesh", "dams"], damSchema)];
  const damLines = dams.flatMap(([, lines]) => lines.map(moved));
  const stretches = [...namedEntries(source, ["mesh", "boundaries"], stretchSchema).values()];
  const maxElements = mostElements(context, spec);
  const plan: MeshPlan = {
    outline,
    size,
    grading,
    snap,
    regions: regions.flat(),
    holes: (await near(["mesh", "holes"], holes, "polygons")).map((polygon) => ({ polygon })),
    breakLines: [...damLines, ...(await near(["mesh", "breakLines"], breakLines, "lines")).flat()],
    breakPolygons: followed.flat(),
    boundaryPoints: moved(stretches.flatMap(({ between = [] }) => between)),
    maxElements,
  };
  const { mesh, snapped, report } = meshAt(
    source,
    ["mesh"],
    () => generateMesh(plan),
    (problem) =>
      maxElements < MOST_ELEMENTS && problem.includes(`the limit is ${maxElements}`)
        ? " Memory sets the limit, so sharing the run among more MPI ranks raises it."
        : "",
  );
  tell(context, report);
  const chains = throughVertices(mesh, snapped.breakLines.slice(0, damLines.length));
  return {
    mesh: nameSides(mesh),
    dams: new Map(dams.map(([name, lines]) => [name, chains.splice(0, lines.length)])),
  };
}

async function drawnOutline(
  context: Context,
  spec: PlanarSpec,
  given: ShapesSpec,
  size: number,
): Promise<Polygon[]> {
  const drawings = await readDrawings(context, OUTLINE, given, "polygons");
  const [first] = drawings;
  const extent = shapesExtent(
    drawings.filter(({ crs }) => crs === first.crs).flatMap(({ shapes }) => shapes),
  );
  const rasters = unshifted(await bedRasters(context, spec.bed));
  // GeoJSON is in degrees by convention, but is also used for sites that are on no map.
  const isOnMap = spec.crs !== undefined || rasters.some(({ crs }) => crs) || isTiny(extent, size);
  const ground = { name: first.name, extent, crs: first.crsIsImplied && !isOnMap ? undefined : first.crs };
  await settleCoordinates(context, spec, ground, [ground, ...rasters]);
  if (
    !context.crs &&
    spec.crs !== LOCAL &&
    !first.radius &&
    isTiny(extent, size) &&
    looksLikeDegrees(extent)
  ) {
    const problem = `${first.name} is narrower than mesh.size, and its coordinates look like degrees`;
    throw context.source.error(OUTLINE, problem, `If they are, ${GIVE_DEGREES}. The size is in metres`);
  }
  if (!context.crs && first.crsIsImplied)
    context.notes.push(`The coordinates of ${first.name} are taken as metres; for degrees, ${GIVE_DEGREES}.`);
  return (await placeDrawings(context, drawings, "polygons")).map(({ rings }) => rings);
}

function isTiny({ x, y }: Extent, size: number): boolean {
  return Math.max(x[1] - x[0], y[1] - y[0]) < size;
}

/** Edges follow the polygons of the bed and the first water, where a jump must be sharp, and others on request. */
function followedShapes({
  bed,
  initial = {},
  friction = {},
  infiltration,
}: PlanarSpec): [KeyPath, ShapesSpec][] {
  const fields: [KeyPath, PlaneFieldSpec | undefined, boolean][] = [
    [["bed"], bed, true],
    [["initial", "level"], initial.level, true],
    [["initial", "depth"], initial.depth, true],
    [["initial", "u"], initial.u, false],
    [["initial", "v"], initial.v, false],
    [["infiltration"], infiltration, false],
    ...Object.entries(friction).map(([law, field]): [KeyPath, PlaneFieldSpec | undefined, boolean] => [
      ["friction", law],
      field,
      false,
    ]),
  ];
  return fields.flatMap(([path, field = 0, byDefault]) =>
    entriesOf(path, field).flatMap(([at, layer]): [KeyPath, ShapesSpec][] =>
      typeof layer === "object" && "inside" in layer && (layer.follow ?? byDefault)
        ? [[[...at, "inside"], layer.inside]]
        : [],
    ),
  );
}

/** Smoothing slides the vertices in the middle of a straight run, and leaves its ends. */
function throughVertices({ vertices }: TriangleMesh, chains: Position[][]): Position[][] {
  const wanted = new Set(chains.flat().map(([x]) => x));
  const present = new Set<string>();
  for (let at = 0; at < vertices.length; at += 2)
    if (wanted.has(vertices[at])) present.add(`${vertices[at]},${vertices[at + 1]}`);
  return chains.map((chain) => chain.filter((point) => present.has(`${point}`)));
}

function tell({ source, notes, warnings, fromMesh }: Context, report: MeshReport): void {
  const { largestSnap, snapped, collapsed } = report;
  const at = (point: Position): string => placeText(...fromMesh(...point));
  if (largestSnap) {
    notes.push(
      `Shapes were snapped together in ${count(snapped, "place")}, by up to ${Number(largestSnap.value.toPrecision(2))} m at ${at(largestSnap.at)}.`,
    );
  }
  if (collapsed.length === 0) return;
  const text = `snapping took most of the area of ${count(collapsed.length, "polygon")}, the first at ${at(collapsed[0])}`;
  warnings.push(
    source.remark(["mesh", "size"], `${text}. Give a smaller size there, or a smaller mesh.snap.`),
  );
}
