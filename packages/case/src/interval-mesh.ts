import { type IntervalMesh, intervalMesh } from "@shoal/mesh";
import type { Context } from "./context.js";
import { meshAt } from "./mesh-errors.js";
import type { LineMeshSpec } from "./schema/mesh.js";
import type { CaseSource } from "./text/case-source.js";
import { figure } from "./wording.js";

const INTERVAL = ["mesh", "interval"];

export function buildInterval(context: Context, { interval, warp }: LineMeshSpec): IntervalMesh {
  const { source, formulas, axes } = context;
  const mesh = unwarpedInterval(source, interval);
  if (!warp) return mesh;

  const path = ["mesh", "warp", "x"];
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
