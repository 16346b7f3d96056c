import { estimateMemory, type ProblemSize } from "@shoal/dg";
import type { Runtime } from "@shoal/kernel";
import type { TriangleMesh } from "@shoal/mesh";
import type { Context } from "./context.js";
import { count, gibibytes } from "./figures.js";
import type { CaseSpec } from "./schema.js";

/** What a case has to fit into. */
export interface Machine {
  readonly runtime: Runtime;
  /** The memory that the process may use in all. Default: no limit but the runtime's. */
  readonly memoryBytes?: number;
}

const MOST_ELEMENTS = 20_000_000;

/** Large enough for the memory that does not grow with the mesh not to count. */
const TRIAL_ELEMENTS = 1_000_000;

/** The bytes of a run in all, and the part of them that comes nearest to its limit. */
function demand(size: ProblemSize, { runtime, memoryBytes = Infinity }: Machine) {
  const { runtimeBytes, totalBytes } = estimateMemory(size, runtime);
  if (!(runtimeBytes / runtime.maxBytes > totalBytes / memoryBytes)) {
    return { totalBytes, needed: totalBytes, limit: memoryBytes, holder: "this machine has" };
  }
  const holder = runtime.backend === "gpu" ? "the GPU's buffers can hold" : "the solver can hold";
  return { totalBytes, needed: runtimeBytes, limit: runtime.maxBytes, holder };
}

/** How many straight triangles a run has room for. */
export function mostElements({ machine }: Context, { scheme }: CaseSpec): number {
  const { needed, limit } = demand({ scheme, elements: TRIAL_ELEMENTS }, machine);
  return Math.min(MOST_ELEMENTS, Math.ceil((TRIAL_ELEMENTS * limit) / needed));
}

/**
 * The bytes that a run will take. Throws, before any of them is taken, if they are too many. A rectangle or an
 * interval need not be made first.
 */
export function requireMemory({ source, machine }: Context, spec: CaseSpec, mesh?: TriangleMesh): number {
  const size = sizeOf(spec, mesh);
  const { totalBytes, needed, limit, holder } = demand(size, machine);
  if (needed <= limit) return totalBytes;

  const share = (0.9 * limit) / needed;
  const fewer = Math.max(1, Math.floor(size.elements * share));
  const rectangle = spec.equations === "shallow-water" && spec.mesh.rectangle;
  const [path, remedy] = rectangle
    ? [["rectangle", "cells"], `fewer cells, such as [${fewerCells(rectangle.cells, share).join(", ")}]`]
    : mesh
      ? [[], `a mesh of at most ${count(fewer, "triangle")}`]
      : [["interval", "cells"], `fewer cells, such as ${fewer}`];
  throw source.error(
    ["mesh", ...path],
    `a mesh of ${count(size.elements, rectangle || mesh ? "triangle" : "element")} is too big: it needs ${gibibytes(needed)} of memory, ` +
      `and ${holder} ${gibibytes(limit)}`,
    `Use ${remedy}, or a lower scheme.degree`,
  );
}

function sizeOf({ equations, mesh, scheme }: CaseSpec, made?: TriangleMesh): ProblemSize {
  if (equations !== "shallow-water") {
    const { cells = 1, vertices } = mesh.interval;
    return { equations, scheme, elements: vertices ? vertices.length - 1 : cells };
  }
  if (made) return { equations, scheme, elements: made.elementCount, curved: made.curvature !== undefined };
  const [columns, rows] = mesh.rectangle?.cells ?? [1, 1];
  return { equations, scheme, elements: 2 * columns * rows, curved: mesh.warp && mesh.warp.degree !== 1 };
}

function fewerCells(cells: readonly [number, number], share: number): number[] {
  const shrink = Math.sqrt(share);
  const [shorter, longer] = [Math.min(...cells), Math.max(...cells)];
  const across = Math.max(1, Math.floor(shorter * shrink));
  const along = Math.max(1, Math.floor((shorter * longer * share) / Math.max(1, shorter * shrink)));
  return cells[0] === longer ? [along, across] : [across, along];
}
