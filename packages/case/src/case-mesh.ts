import { type IntervalMesh, intervalMesh, MeshError, type TriangleMesh, warpMesh } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import type { Context } from "./context.js";
import { figure } from "./figures.js";
import type { LineMeshSpec, PlaneMeshSpec } from "./schema-mesh.js";
import type { CaseSource } from "./source.js";

const INTERVAL = ["mesh", "interval"];
const WARP = ["mesh", "warp"];

export function warpTriangles(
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

export function buildInterval(context: Context, { interval, warp }: LineMeshSpec): IntervalMesh {
  const { source, formulas, axes } = context;
  const mesh = unwarpedInterval(source, interval);
  if (!warp) return mesh;

  const path = [...WARP, "x"];
  const move = formulas.onNumbers(path, warp.x, axes);
  const vertices = mesh.vertices.map((x) => move(x));
  const isSound = (left: number, right: number): boolean => left < right && Number.isFinite(right - left);
  const fold = vertices.subarray(1).findIndex((right, element) => !isSound(vertices[element], right));
  if (fold < 0) return intervalMesh({ vertices });
  const ends = (all: Float64Array): string => `${figure(all[fold])} to ${figure(all[fold + 1])}`;
  throw source.error(
    path,
    `the warp takes element ${fold}, from x = ${ends(mesh.vertices)}, to run from ${ends(vertices)}`,
    "Use a warp that is finite and increases with x",
  );
}

function unwarpedInterval(
  source: CaseSource,
  { x, cells, vertices }: LineMeshSpec["interval"],
): IntervalMesh {
  const remedy = "Give either x and cells, like { x: [0, 500], cells: 200 }, or vertices";
  if (vertices) {
    const path = [...INTERVAL, "vertices"];
    if (x || cells) throw source.error(path, `both vertices and ${x ? "x" : "cells"} are given`, remedy);
    return meshAt(source, path, () => intervalMesh({ vertices }));
  }
  if (!x || !cells) throw source.error([...INTERVAL, x ? "cells" : "x"], "this key is missing", remedy);
  return meshAt(source, INTERVAL, () => intervalMesh({ x, cells }));
}

/** Blames the key at `path` if the mesh cannot be made. A `MeshError` ends with its remedy, where it has one. */
export function meshAt<Mesh>(
  source: CaseSource,
  path: KeyPath,
  make: () => Mesh,
  advise: (problem: string) => string = () => "",
): Mesh {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    const [, problem = error.message, remedy = "Check the keys of the mesh"] =
      /^(.*\.) ([A-Z].*)$/s.exec(error.message) ?? [];
    throw source.error(
      path,
      problem.replace(/^[A-Z]/, (letter) => letter.toLowerCase()),
      remedy + advise(problem),
    );
  }
}
