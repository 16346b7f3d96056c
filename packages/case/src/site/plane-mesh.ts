import { defaultDegree } from "@shoal/dg/internal";
import { cutMesh, type Polyline, rectangleMesh, type TriangleMesh, warpMesh } from "@shoal/mesh";
import { type Context, unmoved } from "../context.js";
import { requireMemory } from "../memory.js";
import { meshAt } from "../mesh-errors.js";
import type { PlanarSpec } from "../schema/case.js";
import { damSchema, type PlaneMeshSpec } from "../schema/mesh.js";
import { namedEntries } from "../text/validate.js";
import { givingPoints, looksLikeDegrees, settleCoordinates, warnOfDegrees } from "./coordinates.js";
import { Domain, type Stored } from "./domain.js";
import { bedRasters, unshifted } from "./raster-files.js";

/** A mesh before it is cut, named and warped. */
export interface Draft {
  readonly mesh: TriangleMesh;
  readonly stored?: Stored;
  /** Where the mesher has put the dams. */
  readonly dams?: ReadonlyMap<string, Polyline[]>;
}

const WARP = ["mesh", "warp"];

/** In a mesh that looks like degrees, the elements are smaller than this. */
const DEGREES_ACROSS = 0.5;

/** The kinds of mesh, and the keys that only they have. */
const KINDS = {
  rectangle: ["warp"],
  file: ["crs", "boundaryFile", "settings", "frame", "cut"],
  outline: ["size", "holes", "breakLines", "regions", "grading", "snap"],
} as const;

/** Makes the mesh, and with it settles the case's coordinates. */
export async function buildDomain(context: Context, spec: PlanarSpec): Promise<Domain> {
  const { source } = context;
  const { rectangle, file, outline, warp, boundaries } = spec.mesh;
  const degree = spec.scheme?.degree ?? defaultDegree;
  const kind = kindOf(context, spec.mesh);
  if (rectangle) requireMemory(context, spec);
  let draft: Draft;
  if (rectangle) draft = await gridMesh(context, spec, rectangle);
  else if (file) draft = await (await import("./file-mesh.js")).fileMesh(context, spec, file, degree);
  else draft = await (await import("./outline-mesh.js")).outlineMesh(context, spec, outline ?? []);
  if (!rectangle) requireMemory(context, spec, draft.mesh);

  let mesh = boundaries
    ? await (await import("./stretches.js")).nameStretches(context, draft.mesh)
    : draft.mesh;
  for (const [name, lines] of namedEntries(source, ["mesh", "dams"], damSchema)) {
    const path = ["mesh", "dams", name];
    if (name === "default")
      throw source.error(path, 'a dam cannot be named "default"', "Give it another name");
    const polylines =
      draft.dams?.get(name) ?? lines.map((line) => line.map((point) => context.toMesh(...point)));
    mesh = meshAt(source, path, () => cutMesh(mesh, name, polylines));
  }
  const domain = new Domain(warp ? warpTriangles(context, mesh, warp, degree) : mesh, degree, draft.stored);
  const { x, y } = domain.extent;
  const across = Math.sqrt((2 * (x[1] - x[0]) * (y[1] - y[0])) / mesh.elementCount);
  if (across < DEGREES_ACROSS && looksLikeDegrees(domain.extent))
    warnOfDegrees(context, ["mesh", kind], file ?? "the mesh");
  return domain;
}

function kindOf({ source }: Context, spec: PlaneMeshSpec): keyof typeof KINDS {
  const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
  const [kind, second] = kinds.filter((each) => spec[each] !== undefined);
  if (!kind || second) {
    throw source.error(
      second ? ["mesh", second] : ["mesh"],
      second ? `both ${kind} and ${second} are given` : "the mesh has no rectangle, file or outline",
      "Give one of them, like { rectangle: { x: [0, 100], y: [0, 10], cells: [50, 5] } }, { file: bay.msh } or { outline: site.geojson, size: 5 }",
    );
  }
  for (const other of kinds.filter((each) => each !== kind)) {
    const stray = KINDS[other].find((key) => spec[key] !== undefined);
    if (stray)
      throw source.error(
        ["mesh", stray],
        `${stray} is a key of mesh.${other}, and this is mesh.${kind}`,
        stray === "crs" ? "Give crs at the top of the case" : "Remove it",
      );
  }
  return kind;
}

async function gridMesh(
  context: Context,
  spec: PlanarSpec,
  rectangle: NonNullable<PlaneMeshSpec["rectangle"]>,
): Promise<Draft> {
  const lenders = unshifted(await bedRasters(context, spec.bed));
  await settleCoordinates(context, spec, { name: "the rectangle", extent: rectangle }, lenders);
  const { source, toMesh } = context;
  if (spec.mesh.warp && toMesh !== unmoved) {
    throw source.error(WARP, "a projected mesh cannot be warped", "Write the case in a system in metres");
  }
  const mesh = meshAt(source, ["mesh", "rectangle"], () => {
    const grid = rectangleMesh(rectangle);
    return toMesh === unmoved ? grid : warpMesh(grid, 1, givingPoints(toMesh));
  });
  return { mesh };
}

function warpTriangles(
  { source, formulas, axes }: Context,
  mesh: TriangleMesh,
  warp: NonNullable<PlaneMeshSpec["warp"]>,
  schemeDegree: number,
): TriangleMesh {
  const { x = "x", y = "y", degree = schemeDegree } = warp;
  if (degree > schemeDegree) {
    throw source.error(
      [...WARP, "degree"],
      `a scheme of degree ${schemeDegree} cannot keep a uniform flow uniform on elements curved to degree ${degree}`,
      `Give ${schemeDegree} or less, or raise scheme.degree`,
    );
  }
  const [newX, newY] = [
    formulas.onNumbers([...WARP, "x"], x, axes),
    formulas.onNumbers([...WARP, "y"], y, axes),
  ];
  return meshAt(source, WARP, () => warpMesh(mesh, degree, (x, y) => ({ x: newX(x, y), y: newY(x, y) })));
}
